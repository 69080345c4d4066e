// The runs of a report, with what only all of them together can tell, and ways to group them.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "experiments/run/result.hpp"

namespace mfasp {

struct ComparedRun : RunResult {
  /// The instance in words.
  std::string label{};
  /// Its family. A file is a family of its own, unless the spec gives several files one name.
  std::string family_label{};
  /// The plots against size that show it. These are its family's, but files that stand alone share
  /// theirs, so that each does not get a plot of one point.
  std::string panel{};
  /// Its cost over the least that is known for the instance, if that ratio exists.
  std::optional<double> over_best{};
  /// Whether its cost is the known or proved optimum.
  bool found_optimum = false;
};

/// Some runs of a SolverComparison.
using RunList = std::vector<const ComparedRun*>;
/// A text that runs may share. It is empty for a run that has none.
using RunKey = std::function<std::string(const ComparedRun&)>;

struct RunGroup {
  std::string key;
  RunList runs;
};

/// In the order in which the keys first appear. Runs without a key are left out.
[[nodiscard]] std::vector<RunGroup> grouped(const RunList& runs, const RunKey& key);
/// The keys of those groups.
[[nodiscard]] std::vector<std::string> distinct(const RunList& runs, const RunKey& key);

class SolverComparison {
 public:
  explicit SolverComparison(std::vector<RunResult> results);
  SolverComparison(const SolverComparison&) = delete;
  SolverComparison& operator=(const SolverComparison&) = delete;

  [[nodiscard]] const RunList& runs() const { return list_; }
  [[nodiscard]] const std::vector<std::string>& solvers() const { return solvers_; }
  /// Where a run's solver is among those.
  [[nodiscard]] std::size_t position_of(const std::string& solver) const;
  [[nodiscard]] std::size_t instance_count() const { return instance_count_; }

 private:
  std::vector<ComparedRun> runs_;
  RunList list_;
  std::vector<std::string> solvers_;
  std::size_t instance_count_ = 0;
};

}  // namespace mfasp
