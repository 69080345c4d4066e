// The summary in words and tables, as both the page and summary.tex have it.
#pragma once

#include <string>
#include <vector>

#include "experiments/report/page.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/scores.hpp"

namespace mfasp {

/// A row for each solver.
struct SummaryTable {
  std::string title;
  std::vector<std::string> header;
  std::vector<std::vector<Cell>> rows{};
  /// What the figures mean and what they are over, a sentence or two each.
  std::vector<std::string> notes{};
};

/// Leaves out those that would have no row.
[[nodiscard]] std::vector<SummaryTable> summary_tables(const Ranking& ranking);

/// What was run, and under which limit.
[[nodiscard]] std::string setting_of(const SolverComparison& comparison);

/// What a reader must know before the tables, each in the form of a notice.
[[nodiscard]] std::vector<std::string> summary_warnings(const SolverComparison& comparison,
                                                        const Ranking& ranking);

/// A notice with a capital and a full stop.
[[nodiscard]] std::string as_sentence(std::string notice);

}  // namespace mfasp
