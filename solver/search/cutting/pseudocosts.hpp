// The choice of the variable to branch on, by reliability branching (Achterberg, Koch and Martin,
// 2005). A variable's *pseudocost* is how much the relaxation has risen, on average, for each unit
// that the variable was moved. Where too few moves have been seen, both are tried out.
#pragma once

#include <array>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/search/cutting/node_relaxation.hpp"

namespace mfasp {

class Pseudocosts {
 public:
  explicit Pseudocosts(Index variable_count) : gains_(variable_count) {}

  /// Moving the variable from `from` to `to` has raised the relaxation by `gain`.
  void learn(Index variable, double from, Amount to, double gain);
  /// A variable that is not fixed, or no_index. The relaxation must have been solved.
  [[nodiscard]] Index choose(NodeRelaxation& relaxation, Amount known);

 private:
  struct Mean {
    double sum = 0;
    Index count = 0;
    [[nodiscard]] double value_or(double other) const { return count == 0 ? other : sum / count; }
  };

  [[nodiscard]] double score(Index variable, double value) const;

  /// For a move to 0 and a move to 1.
  std::vector<std::array<Mean, 2>> gains_;
  std::array<Mean, 2> all_gains_;
};

}  // namespace mfasp
