// Solving a kernel: reduce it, split it, and work on the subkernels in parallel.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <mutex>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/stop.hpp"
#include "mfasp/solve.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/rule_log.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/race.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

class SplitKernel {
 public:
  /// Told the kernel's best value and lower bound, one call at a time.
  using Progress = std::function<void(Amount value, Amount lower_bound)>;

  /// Past the time limit, a larger kernel gets no solution and no bound. Any S can still be
  /// realised.
  static constexpr std::size_t most_overtime_size = 500'000;

  /// Reduces and splits `kernel`, whose variables are their own members, and finds a good S for
  /// each subkernel.
  SplitKernel(Kernel kernel, RuleLog& log, const SolveOptions& options, const Stop& stop);

  /// Searches every subkernel until it is proved or `stop` is requested. Without a time limit, the
  /// goal of a bound gives each subkernel a fixed amount of local search.
  void search(Goal goal, const Progress& progress);

  [[nodiscard]] Choice choice() const;
  [[nodiscard]] Amount value() const { return value_; }
  [[nodiscard]] Amount lower_bound() const { return std::max(lower_bound_, first_bound_); }
  /// Whether the lower bound stands without CBC.
  [[nodiscard]] bool exact() const;
  [[nodiscard]] std::size_t count() const { return subkernels_.size(); }
  [[nodiscard]] KernelCounts largest() const;
  [[nodiscard]] std::size_t cbc_runs() const { return cbc_runs_; }
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  struct Subkernel {
    Kernel kernel;
    Incumbent best;
  };

  bool drop_options_above(Amount known, Kernel& kernel, RuleLog& log) const;
  Amount add(Kernel kernel, RuleLog& log);
  void keep(Kernel kernel, Incumbent best);
  void search_one(Subkernel& one, Goal goal, RaceRules rules, const Progress& progress);

  SolveOptions options_;
  Stop stop_;
  /// The variables that the rules have put into S.
  Choice settled_;
  std::vector<Subkernel> subkernels_;
  std::mutex mutex_;
  Amount value_ = 0;
  Amount lower_bound_ = 0;
  /// From before the second round of rules, whose kernels may have weaker bounds.
  Amount first_bound_ = -unreachable;
  std::size_t cbc_runs_ = 0;
  std::vector<std::string> warnings_;
};

}  // namespace mfasp
