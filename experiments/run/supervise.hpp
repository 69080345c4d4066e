// Running a solver under limits, so that none of its processes survives.
#pragma once

#include <string>

namespace mfasp {

struct Supervised {
  enum class End { exited, time, memory, cancelled };
  End end = End::exited;
  /// As waitpid gives it.
  int status = 0;
  double seconds = 0;
};

/// Runs a shell command with its output in the file `log`, and its standard error in `errors`.
/// Memory is the resident total of all its processes; 0 is no limit. This adopts orphans and takes
/// over SIGTERM, SIGINT and SIGHUP, which cancel the run, so it is for a process that does nothing
/// else.
[[nodiscard]] Supervised supervise(const std::string& command, const std::string& log,
                                   const std::string& errors, double seconds, std::size_t bytes);

/// Makes this process the parent of all that its children leave behind, and kills those at its end.
class Reaper {
 public:
  Reaper();
  Reaper(const Reaper&) = delete;
  Reaper& operator=(const Reaper&) = delete;
  ~Reaper();
};

}  // namespace mfasp
