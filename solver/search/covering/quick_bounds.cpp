#include "solver/search/covering/quick_bounds.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <iterator>
#include <numeric>
#include <span>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/open_rows.hpp"

namespace mfasp {

QuickBounds::QuickBounds(const Covering& covering)
    : weight_(covering.weight),
      lightest_(std::ranges::min(weight_)),
      degree_(weight_.size(), 0),
      clique_of_(degree_),
      counted_by_(degree_),
      spare_(weight_) {}

void QuickBounds::survey(OpenRows rows) {
  rows_ = rows;
  for (const Index v : variables_) degree_[v] = 0;
  variables_.resize(weight_.size() + 1);
  std::size_t count = 0;
  row_count_ = 0;
  shortest_ = weight_.size();
  rows.for_each([&](Index, std::span<const Index> row) {
    ++row_count_;
    shortest_ = std::min(shortest_, row.size());
    for (const Index v : row) {
      // Written in any case, and kept if it is new. That spares a branch.
      variables_[count] = v;
      count += degree_[v] == 0 ? 1U : 0U;
      ++degree_[v];
    }
  });
  variables_.resize(count);
}

bool QuickBounds::exceed(Amount budget, bool with_cliques) {
  for (const Index v : variables_) spare_[v] = weight_[v];
  Amount bound = with_cliques && shortest_ == 2 ? take_cliques() : pack_rows(true);
  if (bound <= budget) bound += pack_rows(false);
  return bound > budget || too_few_rows(budget);
}

/// Of the cliques in which all members are partners of v, or no_index.
Index QuickBounds::largest_clique_for(Index v) {
  Index best = no_index;
  for (const Index partner : partners_[v]) {
    // Two rows may have become equal, and their partner must count once.
    const Index at = clique_of_[partner];
    if (at == no_index || counted_by_[partner] == v) continue;
    counted_by_[partner] = v;

    Clique& clique = cliques_[at];
    clique.adjacent = clique.asker == v ? clique.adjacent + 1 : 1;
    clique.asker = v;
    if (clique.adjacent < clique.size) continue;
    if (best == no_index || clique.size > cliques_[best].size) best = at;
  }
  return best;
}

/// Each variable joins the largest clique that it can, those of few partners first.
Amount QuickBounds::take_cliques() {
  partners_.resize(weight_.size());
  for (const Index v : variables_) {
    partners_[v].clear();
    clique_of_[v] = counted_by_[v] = no_index;
  }
  rows_.for_each([&](Index, std::span<const Index> row) {
    if (row.size() > 2) return;
    partners_[row[0]].push_back(row[1]);
    partners_[row[1]].push_back(row[0]);
  });
  sorted_ = variables_;
  std::ranges::sort(sorted_, {}, [&](Index v) { return partners_[v].size(); });

  cliques_.clear();
  Amount bound = 0;
  for (const Index v : sorted_) {
    Index at = largest_clique_for(v);
    if (at == no_index) {
      at = count_of(cliques_);
      cliques_.emplace_back();
    }
    clique_of_[v] = at;

    Clique& joined = cliques_[at];
    ++joined.size;
    bound += std::min(joined.heaviest, weight_[v]);
    joined.heaviest = std::max(joined.heaviest, weight_[v]);
  }
  for (const Index v : variables_) spare_[v] = cliques_[clique_of_[v]].size > 1 ? 0 : weight_[v];
  return bound;
}

/// The shortest rows, or the others.
Amount QuickBounds::pack_rows(bool shortest) {
  Amount packed = 0;
  rows_.for_each([&](Index, std::span<const Index> row) {
    if ((row.size() == shortest_) != shortest) return;
    Amount room = unreachable;
    for (const Index v : row) room = std::min(room, spare_[v]);
    if (room == 0) return;
    for (const Index v : row) spare_[v] -= room;
    packed += room;
  });
  return packed;
}

bool QuickBounds::too_few_rows(Amount budget) {
  sorted_.clear();
  for (const Index v : variables_) sorted_.push_back(degree_[v]);
  const auto last = sorted_.begin() + std::min(budget / lightest_, std::ssize(sorted_));
  std::nth_element(sorted_.begin(), last, sorted_.end(), std::greater<>());
  return std::accumulate(sorted_.begin(), last, Amount{0}) < row_count_;
}

}  // namespace mfasp
