#include "experiments/run/attempt/supervise.hpp"

#include <poll.h>
#include <signal.h>
#include <sys/types.h>
#include <sys/wait.h>

#include <array>
#include <csignal>
#include <optional>
#include <set>
#include <string>

#include "core/linux/descendants.hpp"
#include "core/linux/process.hpp"
#include "core/linux/reaper.hpp"
#include "core/linux/signal_queue.hpp"
#include "core/stop.hpp"
#include "experiments/run/attempt/capped_log.hpp"

namespace mfasp {
namespace {

using End = Supervised::End;

/// Between two looks at the time and the memory.
constexpr int pause_milliseconds = 25;

/// Sends SIGTERM as it becomes due, and to no process twice.
class Warner {
 public:
  explicit Warner(const RunLimits& limits) : limits_(limits) {}

  /// Returns whether a process got the signal.
  bool warn(double overrun) {
    // What a solver starts in answer to a signal is left in peace until the next round.
    const Round due = round_due(overrun);
    if (due == last_round_) return false;
    last_round_ = due;

    bool sent = false;
    for (const Descendant& process : descendants()) {
      const bool is_meant = due == Round::all || process.handles_sigterm;
      if (!is_meant || warned_.contains(process.pid)) continue;
      kill(process.pid, SIGTERM);
      warned_.insert(process.pid);
      sent = true;
    }
    return sent;
  }

 private:
  enum class Round { none, those_that_handle_it, all };

  [[nodiscard]] Round round_due(double overrun) const {
    if (overrun > limits_.grace) return Round::all;
    if (overrun > 0 && !limits_.told) return Round::those_that_handle_it;
    return Round::none;
  }

  RunLimits limits_;
  Round last_round_ = Round::none;
  std::set<pid_t> warned_;
};

/// Returns what has come on the standard output.
std::string await_news(const SignalQueue& signals, CappedLog& output, CappedLog& errors) {
  std::array<pollfd, 3> sources{{{signals.descriptor(), POLLIN, 0},
                                 {output.pipe().outlet(), POLLIN, 0},
                                 {errors.pipe().outlet(), POLLIN, 0}}};
  poll(sources.data(), sources.size(), pause_milliseconds);
  errors.pump();
  return output.pump();
}

/// Also takes the shell's status.
bool has_ended(pid_t shell, Supervised& run) {
  // A warned solver may outlive its shell, and still be writing.
  if (run.end == End::time) return waitpid(-1, nullptr, WNOHANG) < 0;

  int status = 0;
  if (waitpid(shell, &status, WNOHANG) == 0) return false;
  run.status = status;
  return true;
}

/// When this returns, all processes of the command are gone.
Supervised run_to_end(const std::string& command, const RunLimits& limits,
                      const SignalQueue& signals, CappedLog& output, CappedLog& errors,
                      const Onlooker& onlooker) {
  const Reaper reaper;
  const Stopwatch watch;
  const Streams streams{.out = output.pipe().inlet(), .error = errors.pipe().inlet()};
  const pid_t shell = start_program({"/bin/sh", "-c", command}, streams, SIGKILL);

  Supervised run;
  Warner warner(limits);
  Stopwatch since_look;
  while (run.end != End::memory) {
    const std::string news = await_news(signals, output, errors);
    onlooker(watch.seconds(), news);
    const std::optional<int> signal = signals.take();
    if (signal && *signal != SIGCHLD) run.end = End::cancelled;
    if (run.end == End::cancelled || has_ended(shell, run)) break;

    if (since_look.seconds() * 1000 < pause_milliseconds) continue;
    since_look.lap();
    const double overrun = watch.seconds() - limits.seconds;
    if (overrun > limits.grace + grace_seconds) break;
    if (warner.warn(overrun)) run.end = End::time;
    if (limits.bytes > 0 && descendants_use_over(limits.bytes)) run.end = End::memory;
  }
  run.seconds = watch.seconds();
  return run;
}

}  // namespace

Supervised supervise(const std::string& command, const std::string& output_path,
                     const std::string& error_path, const RunLimits& limits,
                     const Onlooker& onlooker) {
  CappedLog output(output_path, limits.output_bytes);
  CappedLog errors(error_path, log_bytes);
  const SignalQueue signals{SIGCHLD, SIGTERM, SIGINT, SIGHUP};

  const double cpu_seconds_before = seconds_of_children();
  Supervised run = run_to_end(command, limits, signals, output, errors, onlooker);
  run.cpu_seconds = seconds_of_children() - cpu_seconds_before;
  for (std::string rest = output.pump(); !rest.empty(); rest = output.pump()) {
    onlooker(run.seconds, rest);
  }
  return run;
}

}  // namespace mfasp
