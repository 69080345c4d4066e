#include "cli/signals.hpp"

#include <signal.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

#include "cli/console.hpp"

namespace mfasp::cli {
namespace {

constexpr int signal_status = 128;

std::atomic<bool> interrupted = false;
std::atomic<int> last_signal = 0;

/// Tools such as timeout send a signal twice at once, so only a later one ends the program.
void note_signal(int signal) {
  static std::atomic<double> first = 0;
  last_signal = signal;
  if (!interrupted.exchange(true)) first = seconds_since_start();
  if (seconds_since_start() > first + 1) _exit(signal_status + signal);
}

}  // namespace

const std::atomic<bool>& interrupt_flag() { return interrupted; }

void exit_as_interrupted() {
  flush();
  _exit(signal_status + last_signal);
}

const std::atomic<bool>& catch_interrupt() {
  std::signal(SIGINT, note_signal);
  return interrupted;
}

const std::atomic<bool>& catch_termination() {
  // Under nohup, a hangup stays ignored.
  if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN) std::signal(SIGHUP, note_signal);
  for (const int signal : {SIGTERM, SIGQUIT}) std::signal(signal, note_signal);
  return catch_interrupt();
}

}  // namespace mfasp::cli
