// Solving a kernel: reduce it, split it, and work on the blocks in parallel.
#pragma once

#include <mutex>

#include "solver/kernel/rules.hpp"
#include "solver/search/search.hpp"

namespace mfasp {

class SplitKernel {
 public:
  /// Told the kernel's best value and lower bound, one call at a time.
  using Progress = std::function<void(Amount value, Amount lower_bound)>;

  /// Reduces and splits `kernel`, whose variables are their own members, and finds a good S for
  /// each block.
  SplitKernel(Kernel kernel, RuleLog& log, unsigned threads, const Stop& stop);

  /// Searches every block until it is proved or `stop` is requested. Without a time limit, the goal
  /// of a bound gives each block a fixed amount of local search.
  void search(Goal goal, MilpEngine engine, const Progress& progress);

  [[nodiscard]] Choice choice() const;
  [[nodiscard]] Amount value() const { return value_; }
  [[nodiscard]] Amount lower_bound() const { return lower_bound_; }
  /// Whether the lower bound stands without CBC.
  [[nodiscard]] bool exact() const;
  [[nodiscard]] std::size_t count() const { return blocks_.size(); }
  [[nodiscard]] KernelCounts largest() const;
  [[nodiscard]] std::size_t milp_runs() const { return milp_runs_; }
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

 private:
  struct Block {
    Kernel kernel;
    Incumbent best;
  };

  void add_block(Kernel kernel, RuleLog& log);
  void keep(Kernel kernel, Incumbent best);
  void race(Block& block, Goal goal, RaceRules rules, const Progress& progress);

  unsigned threads_;
  Stop stop_;
  Choice settled_;
  std::vector<Block> blocks_;
  std::mutex mutex_;
  Amount value_ = 0;
  Amount lower_bound_ = 0;
  std::size_t milp_runs_ = 0;
  std::vector<std::string> warnings_;
};

}  // namespace mfasp
