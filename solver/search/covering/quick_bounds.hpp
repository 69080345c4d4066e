// Three lower bounds on a cover that each cost a pass or two over the open rows.
//
// - Counting. The budget pays for only so many variables, and those of the most rows may still have
//   too few between them.
// - Packing. A row takes the least weight that its variables have left, from each of them. A cover
//   pays at least what all rows have taken.
// - Cliques. If any two of some variables make a row, a cover lacks at most one of them. So it pays
//   for all but the heaviest. The other variables' weights are left for packing.
#pragma once

#include <cstddef>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/open_rows.hpp"

namespace mfasp {

class QuickBounds {
 public:
  explicit QuickBounds(const Covering& covering);

  /// Takes in the rows that the other functions speak of.
  void survey(OpenRows rows);
  /// Whether the bounds show that each cover weighs more than `budget`.
  [[nodiscard]] bool exceed(Amount budget, bool with_cliques);

  /// The variables that the rows hold, the number of rows of each, and the length of the shortest.
  [[nodiscard]] const std::vector<Index>& variables() const { return variables_; }
  [[nodiscard]] Index degree(Index v) const { return degree_[v]; }
  [[nodiscard]] std::size_t shortest() const { return shortest_; }

 private:
  struct Clique {
    Index size = 0;
    Amount heaviest = 0;
    /// How many members share a row with `asker`.
    Index asker = no_index;
    Index adjacent = 0;
  };

  Index largest_clique_for(Index v);
  Amount take_cliques();
  Amount pack_rows(bool shortest);
  bool too_few_rows(Amount budget);

  const std::vector<Amount>& weight_;
  Amount lightest_;
  OpenRows rows_;
  Amount row_count_ = 0;
  std::size_t shortest_ = 0;
  std::vector<Index> variables_, sorted_;
  std::vector<Clique> cliques_;
  /// By variable.
  std::vector<Index> degree_, clique_of_, counted_by_;
  std::vector<Amount> spare_;
  std::vector<std::vector<Index>> partners_;
};

}  // namespace mfasp
