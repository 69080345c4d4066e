#include "solver/search/kernel_portfolio.hpp"

#include <optional>
#include <utility>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/counting/counting_portfolio.hpp"
#include "solver/search/counting/counting_problem.hpp"
#include "solver/search/covering/covering_portfolio.hpp"
#include "solver/search/covering/row_weighting.hpp"
#include "solver/search/general/general_portfolio.hpp"
#include "solver/search/general/ruin_and_repair.hpp"
#include "solver/search/kernel_shapes.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

Incumbent first_solution(const Kernel& kernel, const Choice& start, const Stop& stop) {
  if (kernel.size() >= tuning::least_weighting_size) {
    if (const auto covering = as_covering(kernel)) return first_cover(*covering, start);
  }
  return ruin_and_repair_briefly(kernel, start, stop);
}

Portfolio portfolio_for(const Kernel& kernel, Goal goal) {
  if (auto covering = as_covering(kernel)) {
    Portfolio portfolio = covering_portfolio(std::move(*covering), goal);
    if (goal == Goal::proof) add_general_proofs(portfolio, kernel);
    return portfolio;
  }

  Portfolio general = general_portfolio(kernel, goal);
  std::optional<Counting> counting = as_counting(kernel);
  if (!counting) return general;
  // If even this set fails, the seats matter too much for the relaxation to guide a search.
  if (general.evaluate(counting->choice_of(counting->dense_start())) == unreachable) return general;

  // Counting is only a relaxation, so the kernel evaluates its choices, and finishes its proof.
  Portfolio portfolio = counting_portfolio(std::move(*counting), goal);
  portfolio.evaluate = general.evaluate;
  portfolio.model = general.model;
  if (goal == Goal::proof) {
    portfolio.searches = {one_after_the_other(portfolio.searches[0], general.searches[0])};
    add_general_proofs(portfolio, kernel);
  }
  return portfolio;
}

}  // namespace mfasp
