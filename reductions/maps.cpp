#include "reductions/maps.hpp"

#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/lists.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

Image Maps::image_of(Members chosen) const {
  sort_unique(chosen);
  if (!chosen.empty() && chosen.back() >= member_count) {
    throw InputError(concat("the source has no ", member, " with index ", chosen.back()));
  }
  if (const auto why = fault(chosen)) throw InputError(*why);
  return forward(chosen);
}

Cover Maps::cover_from(const std::vector<Wide>& exposed, bool pruned) const {
  Cover cover = back(exposed);
  if (pruned) cover = prune(cover);
  ensure(!fault(cover.members), "a stabilizer maps back to a cover");
  return cover;
}

}  // namespace mfasp
