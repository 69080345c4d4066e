#include "reductions/maps.hpp"

#include "core/lists.hpp"
#include "core/text.hpp"

namespace mfasp {

Image Maps::image_of(Members chosen) const {
  sort_unique(chosen);
  if (!chosen.empty() && chosen.back() >= member_count)
    throw InputError(concat("the source has no ", member, " with index ", chosen.back()));
  if (const auto why = fault(chosen)) throw InputError(*why);
  return forward(chosen);
}

Cover Maps::cover_from(const std::vector<Wide>& exposed, bool pruned) const {
  Cover cover = back(exposed);
  if (pruned) cover = prune(cover);
  ensure(!fault(cover.members), "a stabilizer maps back to a cover");
  return cover;
}

Maps maps_of(const Recipe& recipe) {
  return std::visit([](const auto& problem) { return maps_of(problem); }, recipe.problem);
}

std::vector<char> marks_of(const Members& members, std::size_t count) {
  std::vector<char> marks(count, 0);
  for (const Index member : members) marks[member] = 1;
  return marks;
}

Members members_of(const std::vector<char>& marks) {
  Members members;
  for (Index at = 0; at < marks.size(); ++at) {
    if (marks[at] != 0) members.push_back(at);
  }
  return members;
}

}  // namespace mfasp
