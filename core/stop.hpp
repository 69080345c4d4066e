// Wall-clock time, and the condition on which long work gives up.
#pragma once

#include <atomic>
#include <chrono>
#include <optional>
#include <utility>

namespace mfasp {

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }
  /// The seconds so far; the watch then starts again.
  double lap() { return std::exchange(*this, Stopwatch()).seconds(); }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// Thrown by work that has no partial result to give.
struct Stopped {};

/// A time limit counted from construction, and flags that end the work sooner. All are optional.
class Stop {
 public:
  Stop() = default;
  explicit Stop(std::optional<double> seconds, const std::atomic<bool>* interrupt = nullptr,
                const std::atomic<bool>* cancel = nullptr)
      : seconds_(seconds), interrupt_(interrupt), cancel_(cancel) {}

  [[nodiscard]] bool requested() const {
    return (interrupt_ != nullptr && interrupt_->load()) ||
           (cancel_ != nullptr && cancel_->load()) || (seconds_ && watch_.seconds() >= *seconds_);
  }
  void throw_if_requested() const {
    if (requested()) throw Stopped();
  }
  [[nodiscard]] bool limited() const { return seconds_.has_value(); }
  [[nodiscard]] std::optional<double> seconds_left() const {
    return seconds_ ? std::optional(*seconds_ - watch_.seconds()) : std::nullopt;
  }

  /// The same, but with only this share of the time that is left.
  [[nodiscard]] Stop share(double part) const {
    if (!seconds_) return *this;
    return Stop((*seconds_ - watch_.seconds()) * part, interrupt_, cancel_);
  }
  /// The same, but ending so many seconds sooner.
  [[nodiscard]] Stop sooner(double seconds) const {
    Stop earlier = *this;
    if (earlier.seconds_) *earlier.seconds_ -= seconds;
    return earlier;
  }

 private:
  Stopwatch watch_;
  std::optional<double> seconds_;
  const std::atomic<bool>* interrupt_ = nullptr;
  const std::atomic<bool>* cancel_ = nullptr;
};

}  // namespace mfasp
