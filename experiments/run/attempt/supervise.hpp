// Running a solver under limits, so that none of its processes survives.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "experiments/run/attempt/capped_log.hpp"

namespace mfasp {

/// A solver that overruns its time gets SIGTERM after this long, and SIGKILL after as long again.
inline constexpr double grace_seconds = 2;

struct RunLimits {
  double seconds = 0;
  /// Whether the solver knows the limit. If not, those of its processes that handle SIGTERM get it
  /// at the limit. Any other would only die of it, perhaps just before it writes its answer.
  bool told = false;
  /// The seconds from the limit until all its processes get SIGTERM.
  double grace = grace_seconds;
  /// For all its processes together, with shared pages counted once. 0 is no limit.
  std::size_t bytes = 0;
  /// How much of the end of its standard output must be kept.
  std::size_t output_bytes = log_bytes;
};

struct Supervised {
  enum class End { exited, time, memory, cancelled };
  End end = End::exited;
  /// The shell's, as waitpid gives it. There is one only if `end` is `exited`.
  std::optional<int> status{};
  double seconds = 0;
  double cpu_seconds = 0;
};

/// Is called every few milliseconds while the command runs, with the seconds since its start and
/// with what has come on its standard output since the last call.
using Onlooker = std::function<void(double seconds, std::string_view output)>;

/// Runs a shell command with its standard output and standard error in these two files. This adopts
/// orphans and takes over SIGTERM, SIGINT and SIGHUP, which cancel the run, so it is for a process
/// that does nothing else.
[[nodiscard]] Supervised supervise(const std::string& command, const std::string& output_path,
                                   const std::string& error_path, const RunLimits& limits,
                                   const Onlooker& onlooker);

}  // namespace mfasp
