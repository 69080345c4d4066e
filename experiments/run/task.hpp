// One solver on one instance. A task is a file that holds all it needs, so that any machine that
// sees the same folders can run it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "experiments/corpus/manifest.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/solvers/solver.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

struct Task {
  /// The name of its files; see task_key().
  std::string key{};
  Solver solver{};
  /// The file keeps only the fields that an attempt needs. The runner has them all in memory.
  CorpusInstance instance{};

  // Absolute paths. The solver starts in `directory`, and there is a record only for a reduction.
  std::string directory{};
  std::string graph{};
  std::string record{};

  // These are empty unless the solver reads a model.
  std::string model{};
  std::string model_file{};
  std::optional<std::uint64_t> max_edges{};

  /// In seconds.
  Fraction time_limit{};
  /// In megabytes; 0 is no limit.
  std::uint64_t memory_limit = 0;
  Fraction tolerance{};
  /// From 1. A first repeat without {seed} has none, so that it keeps the key of a single run.
  std::optional<std::uint64_t> repeat{};
};

/// Hashes all that a result depends on, but not where the folders are.
[[nodiscard]] std::string task_key(const Task& task, const std::string& solver_fingerprint);

/// `stem` is the path of a task without its suffix.
void write_task(const std::string& stem, const Task& task);
[[nodiscard]] Task read_task(const std::string& stem);

/// The task's row of results.csv, for as long as it has no result file.
[[nodiscard]] RunResult result_before_running(const Task& task);

}  // namespace mfasp
