#include "solver/search/counting/counting_portfolio.hpp"

#include <cstdint>
#include <memory>
#include <utility>

#include "core/choice.hpp"
#include "solver/search/counting/counting_problem.hpp"
#include "solver/search/counting/russian_doll_search.hpp"
#include "solver/search/counting/tabu_search.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

Portfolio counting_portfolio(Counting counting, Goal goal) {
  const auto own = std::make_shared<const Counting>(std::move(counting));
  Portfolio portfolio;
  portfolio.searches = {
      [=](Worker& worker) { return search_by_russian_dolls(*own, goal, worker); }};
  portfolio.local_search = [=](const Choice& /*start*/, std::uint64_t seed) {
    return tabu_search(*own, seed);
  };
  portfolio.cbc_after = tuning::cbc_after_counting;
  return portfolio;
}

}  // namespace mfasp
