#include "solver/search/covering/covering_portfolio.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/version.hpp"
#include "solver/search/covering/branch_and_bound.hpp"
#include "solver/search/covering/cliques/clique_search.hpp"
#include "solver/search/covering/cores/core_search.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/dense/dense_search.hpp"
#include "solver/search/covering/row_weighting.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

bool suits_cores(const Covering& covering) {
  const std::size_t entries = covering.rows.total();
  const bool short_rows = entries <= tuning::longest_mean_row * covering.rows.size();
  return has_cadical() && short_rows && entries <= tuning::most_core_entries;
}

bool suits_cliques(const Covering& covering) {
  return covering.rows.total() == 2 * std::size_t{covering.rows.size()};
}

bool suits_orbits(const Covering& covering) {
  return covering.rows.total() <= tuning::most_symmetric_entries;
}

bool suits_dense_search(const Covering& covering) {
  const std::size_t cells = covering.rows.size() * covering.weight.size();
  const Index side = std::max(covering.rows.size(), count_of(covering.weight));
  const bool fits = side <= tuning::most_dense_side && cells <= tuning::most_dense_cells;
  const auto entries = static_cast<double>(covering.rows.total());
  const bool dense = entries >= tuning::least_density * static_cast<double>(cells);
  return fits && dense && !suits_cliques(covering);
}

}  // namespace

Portfolio covering_portfolio(Covering covering, Goal goal) {
  const auto own = std::make_shared<const Covering>(std::move(covering));
  Portfolio portfolio;
  portfolio.evaluate = [=](const Choice& choice) { return own->value(choice); };
  portfolio.searches = {
      [=](Worker& worker) { return search_by_branch_and_bound(*own, goal, worker); }};
  portfolio.local_search = [=](const Choice& start, std::uint64_t seed) {
    return row_weighting(*own, start, seed);
  };
  if (goal == Goal::bound) return portfolio;

  const auto add = [&](Ending (*search)(const Covering&, Worker&)) {
    portfolio.searches.emplace_back([=](Worker& worker) { return search(*own, worker); });
  };
  if (suits_cores(*own)) add(search_by_cores);
  if (suits_cliques(*own)) add(search_by_cliques);
  if (suits_orbits(*own)) add(search_by_orbits);
  if (suits_dense_search(*own)) {
    portfolio.divided = [own, search = dense_search(*own)](Worker& worker) {
      return search(worker);
    };
  }

  const auto entries = static_cast<double>(own->rows.total());
  portfolio.step = own->unit;
  portfolio.model = [=] { return covering_model(*own); };
  portfolio.cbc_after = tuning::cbc_after_covering + tuning::cbc_after_each_entry * entries;
  return portfolio;
}

}  // namespace mfasp
