// The result of one solver on one instance, and the two files that hold results: a task's own
// result file, and results.csv. A new column of both is a field here, and a line in result.cpp.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "experiments/run/status.hpp"
#include "experiments/tables/values.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

/// Of results.csv and the tasks' result files. Version 1 has neither repeats nor the status
/// gave-up.
inline constexpr std::uint64_t results_version = 2;

/// Times are kept to the millisecond.
inline constexpr int time_places = 3;

/// A field is a string or optional, since a table may be older than its column.
struct RunResult {
  // What the run showed. run_task() sets these, and they reach results.csv by the result file.
  RunStatus status = RunStatus::lost;
  /// Why it has that status.
  std::string detail{};
  std::optional<Decimal> seconds{};
  std::optional<Decimal> cpu_seconds{};
  std::string machine{};
  std::string solver_version{};
  /// The end of what a failed run printed there.
  std::string standard_error{};
  /// Of a valid answer.
  std::optional<Decimal> cost{};
  std::optional<bool> claims_optimal{};
  /// Whether the answer was written too long after the limit to count; see lateness.hpp.
  std::optional<bool> late{};
  /// When the solver first printed the cost of its answer.
  std::optional<Decimal> seconds_to_best{};
  /// The solver's own, which is not verified.
  std::optional<Decimal> lower_bound{};
  /// The cost over the optimum.
  std::optional<Decimal> ratio{};
  /// Of the cover that the answer maps back to.
  std::optional<std::uint64_t> cover_size{};
  std::optional<Decimal> cover_ratio{};
  /// Whether the reduction promises that `cover_ratio` is at most twice `ratio`.
  std::optional<bool> bound_applies{};
  /// The most members that the reduction allows the cover of a stabilizer of this cost.
  std::optional<Decimal> cover_bound{};
  /// What Theorem 28 promises for `ratio`, if this is its algorithm and the graph qualifies.
  std::optional<Decimal> tutte_ones_factor{};

  // What was known before the run. result_before_running() copies these from the task.
  std::string task{};
  std::string solver{};
  /// From 1. It is the solver's {seed}.
  std::optional<std::uint64_t> repeat{};
  std::string model{};
  std::string model_format{};
  std::optional<Fraction> time_limit{};
  /// In megabytes; 0 is no limit.
  std::optional<std::uint64_t> memory_limit{};
  std::optional<Fraction> tolerance{};
  // The instance, as the manifest has it.
  std::string file{};
  std::string family{};
  std::string parameters{};
  std::optional<std::uint64_t> seed{};
  std::string name{};
  std::optional<BigCount> vertices{};
  std::optional<BigCount> edges{};
  std::optional<Fraction> optimum{};
  std::optional<Fraction> upper_bound{};
  std::optional<std::uint64_t> source_optimum{};

  /// "file:line", for a row that was read.
  std::string place{};

  void conclude(RunStatus new_status, std::string why = {});
  /// How far `cost` may be off, if the value of each edge is off by this run's tolerance.
  [[nodiscard]] Fraction cost_slack() const;
};

// A task's result file appears last and whole. `stem` is the path of the task without its suffix.

[[nodiscard]] std::string result_path(const std::string& stem);
/// Writes the fields that have a value.
void write_result(const std::string& stem, const RunResult& result);
/// `known` with the fields that the file has. Nothing if it is missing or damaged.
[[nodiscard]] std::optional<RunResult> read_result(const std::string& stem, RunResult known = {});
[[nodiscard]] bool has_final_result(const std::string& stem);

inline constexpr const char* results_table_name = "results.csv";

void write_results_table(const std::string& path, const std::vector<RunResult>& results);
/// `encoding` is that of --encoding.
[[nodiscard]] std::vector<RunResult> read_results_table(const std::string& path,
                                                        const std::string& encoding = {});

}  // namespace mfasp
