// Showing how long work goes.
#pragma once

#include <condition_variable>
#include <cstddef>
#include <mutex>
#include <string>
#include <thread>

namespace mfasp::cli {

/// Shows the elapsed time and a status on standard error. In a terminal it is one line, which
/// appears once the work has taken a moment and is erased at the end. A log gets a line now and
/// then.
class ProgressLine {
 public:
  explicit ProgressLine(std::string status);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  void show(std::string status);
  void show(std::size_t finished, std::size_t total, const std::string& what);

 private:
  void paint();
  void log();

  std::mutex mutex_;
  std::condition_variable ending_;
  bool ended_ = false;
  std::string status_;
  std::thread painter_;
};

}  // namespace mfasp::cli
