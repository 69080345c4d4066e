// The costs that a solver prints as it goes, which tell when it found its best answer.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace mfasp {

struct PrintedCost {
  /// For a solver that reads a model, this is its objective.
  double value = 0;
  double seconds = 0;
};

/// Reads the competitions' lines "o 12", lines "cost: 12", and the logs of HiGHS and SCIP.
class CostTrace {
 public:
  /// Takes the next piece of the output, which arrived so long after the start.
  void add(std::string_view text, double seconds);
  /// The least cost so far, with the time at which it first came.
  [[nodiscard]] const std::optional<PrintedCost>& best() const { return best_; }

 private:
  /// The word that holds the cost, or empty.
  [[nodiscard]] std::string figure_in(std::string_view line);

  /// The start of the line that has not ended yet.
  std::string line_;
  /// Which cell of SCIP's table has the cost, once its header has come.
  std::optional<std::size_t> scip_column_;
  std::optional<PrintedCost> best_;
};

}  // namespace mfasp
