// CBC in a child process, since it is not thread-safe, overruns its time limits, prints, takes over
// SIGINT and can abort.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "core/linux/child.hpp"
#include "solver/search/cbc/branch_and_cut.hpp"

namespace mfasp {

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
