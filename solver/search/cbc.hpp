// The only calls into CBC. They are made in a child process: CBC is not thread-safe, overruns its
// time limits, prints, takes over SIGINT and can abort.
#pragma once

#include "core/linux/child.hpp"
#include "core/milp.hpp"

namespace mfasp {

/// The gate: why a floating-point solver's bounds on this model cannot be believed, or nothing if
/// they can. Tolerances of 1e-6 stay below a tenth of a unit in numbers up to 1e5, and below a
/// tenth of a step, at a relative error of 1e-7, in an objective that spans a million steps.
[[nodiscard]] std::optional<std::string> past_the_gate(const Milp& model);

/// Objective values count the model's constant and are whole numbers.
struct MilpNews {
  /// The first columns of a solution, rounded. Only an exact evaluation gives it a value.
  std::optional<std::vector<char>> solution;
  std::optional<Amount> lower_bound;
  /// The search is complete, and lower_bound is the least value, or the one to beat.
  bool finished = false;
};

struct MilpTask {
  Milp model;
  /// How many columns a reported solution has.
  Index reported = 0;
  /// A value that is known to be attained.
  Amount to_beat = unreachable;
};

using MilpEngine = void (*)(const MilpTask&, const std::function<void(const MilpNews&)>&);

/// Past the gate it tells of solutions alone. Throws InternalError if CBC gives up.
void run_cbc(const MilpTask& task, const std::function<void(const MilpNews&)>& tell);

/// An engine in a child process, which runs only when it is asked to. The child builds the task.
class CbcProcess {
 public:
  CbcProcess(MilpEngine engine, const std::function<MilpTask()>& task);

  /// Lets it run until it has news, or for `seconds`.
  [[nodiscard]] std::vector<MilpNews> run_for(double seconds);
  [[nodiscard]] bool ended() const { return !child_ || child_->ending(); }
  /// Why it ended before its time, or empty.
  [[nodiscard]] const std::string& failure() const { return failure_; }

 private:
  std::unique_ptr<Child> child_;
  std::string failure_;
};

}  // namespace mfasp
