// The runs of a report, with what only all of them together can tell, and ways to group them.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "experiments/run/result.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

struct ComparedInstance {
  /// Its first row, which has its file, its size and its parameters.
  const RunResult* row = nullptr;
  /// In words, without its seed and with it. Instances of one setting differ only by chance.
  std::string setting{};
  std::string label{};
  /// Its family. A file is a family of its own, unless the spec gives several files one name.
  std::string family_label{};
  /// The plots against size that show it. These are its family's, but files that stand alone share
  /// theirs, so that each does not get a plot of one point.
  std::string panel{};
  /// The least cost that the manifest or any run knows.
  std::optional<Fraction> best{};
  /// Whether the manifest or a proof says that this is the optimum.
  bool best_is_optimum = false;
  /// It has none if some answer costs more than a best cost of 0.
  bool has_ratios = true;
};

struct ComparedRun {
  const RunResult* row = nullptr;
  const ComparedInstance* instance = nullptr;
  /// Its position among the solvers of the comparison.
  std::size_t solver = 0;

  /// It has a valid answer, which came in time or else late.
  bool answered = false;
  bool late = false;
  /// It ended in time with a claim of optimality, and no claim of its solver is refuted.
  bool proved = false;
  /// Whether it has answered with the optimum.
  bool found_optimum = false;
  /// Its answer's cost over the best.
  std::optional<double> over_best{};
  /// The solver's own, unless that or any of its claims is refuted.
  std::optional<Fraction> lower_bound{};
};

/// Some runs of a SolverComparison.
using RunList = std::vector<const ComparedRun*>;
/// A text that runs may share. It is empty for a run that has none.
using RunKey = std::function<std::string(const ComparedRun&)>;

[[nodiscard]] RunKey by_column(std::string RunResult::*column);
[[nodiscard]] RunKey by_instance(std::string ComparedInstance::*field);

struct RunGroup {
  std::string key;
  RunList runs;
};

/// In the order in which the keys first appear. Runs without a key are left out.
[[nodiscard]] std::vector<RunGroup> grouped(const RunList& runs, const RunKey& key);
/// The keys of those groups.
[[nodiscard]] std::vector<std::string> distinct(const RunList& runs, const RunKey& key);

/// One solver's runs, with a list of repeats for each instance.
using RunsByInstance = std::vector<RunList>;

/// Runs that can be compared, since all solvers have them on the same instances.
struct SharedRuns {
  std::vector<const ComparedInstance*> instances;
  /// Each has a list for each of the instances, or none if that solver has no run at all.
  std::vector<RunsByInstance> by_solver;
};

class SolverComparison {
 public:
  /// The results must outlive it. Throws InputError if a proof has no time.
  explicit SolverComparison(const std::vector<RunResult>& results);
  SolverComparison(const SolverComparison&) = delete;
  SolverComparison& operator=(const SolverComparison&) = delete;

  /// Those that have finished. One that was lost or killed says nothing of its solver.
  [[nodiscard]] const RunList& runs() const { return finished_; }
  [[nodiscard]] const RunList& unfinished() const { return unfinished_; }
  [[nodiscard]] const std::vector<std::string>& solvers() const { return solvers_; }
  [[nodiscard]] const std::vector<ComparedInstance>& instances() const { return instances_; }

  /// A list for each of solvers().
  [[nodiscard]] std::vector<RunList> by_solver(const RunList& runs) const;
  /// Leaves out each instance that lacks a solver which has other runs among these.
  [[nodiscard]] SharedRuns shared(const RunList& runs) const;

 private:
  std::vector<std::string> solvers_;
  std::vector<ComparedInstance> instances_;
  std::vector<ComparedRun> runs_;
  RunList finished_;
  RunList unfinished_;
};

}  // namespace mfasp
