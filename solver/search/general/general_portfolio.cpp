#include "solver/search/general/general_portfolio.hpp"

#include <cstdint>
#include <memory>

#include "core/choice.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/kernel_model.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/search/general/ruin_and_repair.hpp"
#include "solver/search/general/variable_branching.hpp"
#include "solver/search/linear/diving.hpp"
#include "solver/search/masks/mask_portfolio.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

Portfolio general_portfolio(const Kernel& kernel, Goal goal) {
  const auto seating = std::make_shared<Seating>(kernel);
  Portfolio portfolio;
  portfolio.evaluate = [seating](const Choice& choice) { return seating->value(choice); };
  portfolio.local_search = [&kernel](const Choice& start, std::uint64_t seed) {
    return ruin_and_repair(kernel, start, seed);
  };
  if (goal == Goal::proof) portfolio.model = [&kernel] { return model_of(kernel); };

  // A race for a bound may run only its first search, so there the others are chained to it.
  const auto add = [&](const Search& search) {
    if (goal == Goal::proof || portfolio.searches.empty()) {
      portfolio.searches.push_back(search);
    } else {
      portfolio.searches[0] = one_after_the_other(portfolio.searches[0], search);
    }
  };
  add([&kernel, goal](Worker& worker) {
    return search_by_variable_branching(kernel, goal, worker);
  });
  if (!kernel.variables.empty() && kernel.size() <= tuning::most_relaxed_size) {
    add([&kernel](Worker& worker) { return search_by_relaxation(model_of(kernel), worker); });
  }
  add_mask_searches(portfolio, kernel, goal);
  return portfolio;
}

}  // namespace mfasp
