#include "cli/progress_line.hpp"

#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <mutex>
#include <string>
#include <system_error>
#include <utility>

#include "cli/console.hpp"
#include "core/text.hpp"

namespace mfasp::cli {
namespace {

constexpr std::chrono::milliseconds paint_wait{400};
constexpr std::chrono::seconds first_log_wait{10};
constexpr std::chrono::seconds longest_log_wait{600};

}  // namespace

ProgressLine::ProgressLine(std::string status) : status_(std::move(status)) {
  try {
    painter_ =
        std::thread(isatty(STDERR_FILENO) != 0 ? &ProgressLine::paint : &ProgressLine::log, this);
  } catch (const std::system_error&) {
    // The work can do without a thread for this.
  }
}

ProgressLine::~ProgressLine() {
  if (!painter_.joinable()) return;
  {
    const std::scoped_lock lock(mutex_);
    ended_ = true;
  }
  ending_.notify_one();
  painter_.join();
  print_error("");
}

void ProgressLine::show(std::string status) {
  const std::scoped_lock lock(mutex_);
  status_ = std::move(status);
}

void ProgressLine::show(std::size_t finished, std::size_t total, const std::string& what) {
  show(concat(with_commas(std::to_string(finished)), " of ", with_commas(std::to_string(total)),
              ' ', what));
}

void ProgressLine::paint() {
  std::unique_lock lock(mutex_);
  while (!ending_.wait_for(lock, paint_wait, [&] { return ended_; })) {
    print_transient(concat(fixed(seconds_since_start(), 1), " s  ", status_));
  }
}

void ProgressLine::log() {
  std::unique_lock lock(mutex_);
  for (auto wait = first_log_wait; !ending_.wait_for(lock, wait, [&] { return ended_; });
       wait = std::min(2 * wait, longest_log_wait)) {
    notify(concat(fixed(seconds_since_start(), 0), " s: ", status_));
  }
}

}  // namespace mfasp::cli
