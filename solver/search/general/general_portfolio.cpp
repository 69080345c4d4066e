#include "solver/search/general/general_portfolio.hpp"

#include <cstdint>
#include <memory>

#include "core/choice.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/kernel_model.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/search/cutting/cutting_search.hpp"
#include "solver/search/elimination/elimination_search.hpp"
#include "solver/search/general/neighbourhoods.hpp"
#include "solver/search/general/ruin_and_repair.hpp"
#include "solver/search/general/variable_branching.hpp"
#include "solver/search/linear/diving.hpp"
#include "solver/search/masks/mask_portfolio.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

namespace {

using KernelSearch = Ending (*)(const Kernel&, Worker&);

Search on(const Kernel& kernel, KernelSearch search) {
  return [&kernel, search](Worker& worker) { return search(kernel, worker); };
}

Ending search_by_its_relaxation(const Kernel& kernel, Worker& worker) {
  if (kernel.variables.empty() || kernel.size() > tuning::most_relaxed_size) return Ending::gave_up;
  worker.share = tuning::steady_share;
  return search_by_relaxation(model_of(kernel), worker);
}

}  // namespace

void add_general_proofs(Portfolio& portfolio, const Kernel& kernel) {
  const double after = tuning::general_after_special +
                       tuning::general_after_each_entry * static_cast<double>(kernel.size());
  const Search elimination =
      one_after_the_other(on(kernel, search_if_narrow), on(kernel, search_by_widening));
  for (const Search& search : {elimination, on(kernel, search_by_cuts)}) {
    portfolio.late_searches.push_back({search, after, tuning::general_share});
  }
}

Portfolio general_portfolio(const Kernel& kernel, Goal goal) {
  const auto seating = std::make_shared<Seating>(kernel);
  Portfolio portfolio;
  portfolio.evaluate = [seating](const Choice& choice) { return seating->value(choice); };
  portfolio.local_search = [&kernel](const Choice& start, std::uint64_t seed) {
    return ruin_and_repair(kernel, start, seed);
  };
  add_mask_searches(portfolio, kernel, goal);

  const Search tree = [&kernel, goal](Worker& worker) {
    return search_by_variable_branching(kernel, goal, worker);
  };
  const Search first = one_after_the_other(on(kernel, search_if_narrow), tree);
  const Search improving =
      one_after_the_other(on(kernel, search_by_its_relaxation), on(kernel, search_neighbourhoods));

  // A race for a bound may run only its first search, so there the others are chained to it.
  if (goal == Goal::bound) {
    portfolio.searches = {one_after_the_other(first, improving)};
    return portfolio;
  }

  portfolio.searches = {first, on(kernel, search_by_its_relaxation)};
  const double after = tuning::wide_after_each_entry * static_cast<double>(kernel.size());
  for (const KernelSearch search : {search_by_cuts, search_by_widening}) {
    portfolio.late_searches.push_back({on(kernel, search), after, tuning::leading_share});
  }
  // On a small kernel the other searches find good solutions sooner.
  const bool large = kernel.size() >= tuning::least_hasty_size;
  portfolio.late_searches.push_back({on(kernel, search_neighbourhoods), after,
                                     large ? tuning::steady_share : tuning::faint_share});
  portfolio.model = [&kernel] { return model_of(kernel); };
  return portfolio;
}

}  // namespace mfasp
