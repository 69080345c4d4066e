// Running solvers over a corpus: from the plan to its tasks, and from their results to results.csv.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "experiments/advance.hpp"
#include "experiments/run/plan.hpp"

namespace mfasp {

struct RunSummary {
  /// The path of results.csv.
  std::string table;
  std::size_t runs = 0;
  /// Tasks that an earlier run had finished.
  std::size_t reused = 0;
  /// How many runs have each status, by its name.
  std::map<std::string, std::size_t> statuses{};
  /// Whether the same plan would have nothing left to run.
  bool complete = true;
  std::vector<std::string> warnings{};
};

/// Writes results.csv before the first run and after the last, so that it shows what was lost even
/// if we are killed. The summary is of this plan's runs, though the table keeps other solvers' too.
RunSummary run_corpus(const RunPlan& plan, const Advance& advance);

}  // namespace mfasp
