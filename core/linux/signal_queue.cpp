#include "core/linux/signal_queue.hpp"

#include <signal.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include <initializer_list>
#include <optional>

namespace mfasp {

SignalQueue::SignalQueue(std::initializer_list<int> signals) {
  sigset_t queued;
  sigemptyset(&queued);
  for (const int signal : signals) sigaddset(&queued, signal);

  sigprocmask(SIG_BLOCK, &queued, &blocked_before_);
  descriptor_ = signalfd(-1, &queued, SFD_NONBLOCK | SFD_CLOEXEC);
}

SignalQueue::~SignalQueue() {
  close(descriptor_);
  sigprocmask(SIG_SETMASK, &blocked_before_, nullptr);
}

std::optional<int> SignalQueue::take() const {
  signalfd_siginfo signal{};
  if (read(descriptor_, &signal, sizeof signal) <= 0) return std::nullopt;
  return static_cast<int>(signal.ssi_signo);
}

}  // namespace mfasp
