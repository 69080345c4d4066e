#include "solver/search/masks/mask_portfolio.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/local_search.hpp"
#include "solver/search/masks/mask_kernel.hpp"
#include "solver/search/masks/mask_search.hpp"
#include "solver/search/masks/mask_tabu.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

/// The second gets half the steps, except in a spell in which the first finds a better solution.
LocalSearch in_turns(const LocalSearch& first, const LocalSearch& second) {
  return [=](Amount to_beat, std::size_t steps) {
    const std::optional<Choice> found = first(to_beat, steps / 2);
    return found ? found : second(to_beat, steps / 2);
  };
}

}  // namespace

void add_mask_searches(Portfolio& portfolio, const Kernel& kernel, Goal goal) {
  if (!fits_masks(kernel)) return;
  if (goal == Goal::proof) portfolio.divided = mask_search(kernel);

  // The tabu search does not see the seats, so the general local search stays beside it.
  portfolio.local_search = [&kernel, general = portfolio.local_search](const Choice& start,
                                                                       std::uint64_t seed) {
    return in_turns(mask_tabu(kernel, start, seed), general(start, seed));
  };
}

}  // namespace mfasp
