#include "reductions/set_cover/set_cover_source.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/milp.hpp"
#include "reductions/source_search.hpp"
#include "solver/search/covering/covering_portfolio.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/row_weighting.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

/// These keep the work linear: the comparisons of each list, and the rounds.
constexpr std::size_t most_rivals = 64;
constexpr int most_rounds = 30;

enum class Drop { smaller, larger };

/// Where one list is within another, empties one of the two.
Lists without_nested(const Lists& lists, const Lists& lists_with, Drop which) {
  Choice dropped(lists.size(), 0);
  for (Index small = 0; small < lists.size(); ++small) {
    if (lists[small].empty()) continue;
    const auto rivals = lists_with[std::ranges::min(
        lists[small], {}, [&](Index item) { return lists_with[item].size(); })];
    for (const Index large : rivals.first(std::min(rivals.size(), most_rivals))) {
      if (large != small && dropped[large] == 0 && dropped[small] == 0 &&
          std::ranges::includes(lists[large], lists[small])) {
        dropped[which == Drop::smaller ? small : large] = 1;
      }
    }
  }
  Lists kept;
  for (Index at = 0; at < lists.size(); ++at) {
    kept.add_list(lists[at].first(dropped[at] != 0 ? 0 : lists[at].size()));
  }
  return kept;
}

}  // namespace

Milp set_cover_model(const Lists& sets_with, Index set_count) {
  return covering_model({sets_with, std::vector<Amount>(set_count, 1), 0});
}

SourceSearch set_cover_search(const Lists& sets_with, Index set_count) {
  Lists rows = sets_with;
  std::size_t before = rows.total() + 1;
  for (int round = 0; round < most_rounds && rows.total() < before; ++round) {
    before = rows.total() - rows.total() / 1000;
    rows = without_nested(rows, rows.transposed(set_count), Drop::larger);
    rows = without_nested(rows.transposed(set_count), rows, Drop::smaller).transposed(rows.size());
  }
  SourceSearch search;
  Choice forced(set_count, 0);
  for (Index row = 0; row < rows.size(); ++row) {
    if (rows[row].size() == 1) forced[rows[row][0]] = 1;
  }
  Lists open;
  for (Index row = 0; row < rows.size(); ++row) {
    const auto is_forced = [&](Index set) { return forced[set] != 0; };
    if (!rows[row].empty() && std::ranges::none_of(rows[row], is_forced)) open.add_list(rows[row]);
  }
  search.settled = members_of(forced);
  const Amount paid = std::ssize(search.settled);
  search.best = {Choice(set_count, 0), paid, paid};
  if (open.size() == 0) return search;

  Covering covering{std::move(open), std::vector<Amount>(set_count, 1), paid};
  search.best = first_cover(covering, search.best.choice);
  search.portfolio = covering_portfolio(std::move(covering), Goal::proof);
  return search;
}

}  // namespace mfasp
