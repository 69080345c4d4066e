// Signals as something to wait for together with pipes.
#pragma once

#include <csignal>
#include <initializer_list>
#include <optional>

namespace mfasp {

/// While it lives, these signals are queued instead of delivered.
class SignalQueue {
 public:
  SignalQueue(std::initializer_list<int> signals);
  SignalQueue(const SignalQueue&) = delete;
  SignalQueue& operator=(const SignalQueue&) = delete;
  ~SignalQueue();

  /// For poll(): readable when a signal is queued.
  [[nodiscard]] int descriptor() const { return descriptor_; }
  /// Takes a signal off the queue, without waiting for one.
  [[nodiscard]] std::optional<int> take() const;

 private:
  sigset_t blocked_before_{};
  int descriptor_ = -1;
};

}  // namespace mfasp
