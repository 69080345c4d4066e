// Bucket elimination. To eliminate a node, all tables that have it are joined, which closes it. An
// order of all nodes is a tree decomposition, whose bags are the nodes of those tables. At its end
// no table is left, and the network's constant is the optimum.
#pragma once

#include <cstddef>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "solver/search/elimination/join.hpp"
#include "solver/search/elimination/network.hpp"
#include "solver/search/elimination/table.hpp"

namespace mfasp {

struct EliminationLimits {
  /// Solutions above this value are of no interest.
  Amount ceiling = unreachable;
  /// A table keeps only so many rows, its cheapest.
  std::size_t rows = 0;
  /// For all tables and the trail.
  std::size_t bytes = 0;
};

class Eliminator {
 public:
  enum class Step {
    done,
    no_rows,   ///< no solution up to the ceiling is left
    too_wide,  ///< a table has more nodes than fit a key
    no_room,   ///< the limit on bytes is reached
  };

  Eliminator(Network network, EliminationLimits limits, CountSteps count_steps);
  Eliminator(const Eliminator&) = delete;
  Eliminator& operator=(const Eliminator&) = delete;

  /// After any result but `done`, only bound() and whole() may be asked.
  Step eliminate(Index node);

  /// No solution up to the ceiling lies below this.
  [[nodiscard]] Amount bound() const;
  /// Whether no row was dropped for lack of room.
  [[nodiscard]] bool whole() const { return lost_ > limits_.ceiling; }
  /// What is left. While whole(), it has the same optimum, if that is at most the ceiling.
  [[nodiscard]] Network release();

 private:
  [[nodiscard]] Index table_now(Index first_table);
  /// Joins the second table into the first.
  Step absorb(Index first, StateTable second);

  Network network_;
  EliminationLimits limits_;
  Joiner joiner_;
  /// For each node, the tables that had it at first, and for each table the one that absorbed it.
  Lists first_tables_;
  std::vector<Index> absorbed_by_;
  std::vector<Index> bucket_;
  std::size_t rows_ = 0;
  /// A solution with a row that was dropped for lack of room is worth at least this.
  Amount lost_ = unreachable;
};

}  // namespace mfasp
