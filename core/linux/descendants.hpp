// The processes below this one, and what they use.
#pragma once

#include <sys/types.h>

#include <cstddef>
#include <vector>

namespace mfasp {

struct Descendant {
  pid_t pid = 0;
  std::size_t resident_bytes = 0;
  /// Whether it catches or blocks that signal.
  bool handles_sigterm = false;
};

/// Those that have detached are among them only while this process has a Reaper.
[[nodiscard]] std::vector<Descendant> descendants();

/// Whether their resident memory passes this. A page that they share counts once.
[[nodiscard]] bool descendants_use_over(std::size_t bytes);

/// The processor time of this process's children that have ended.
[[nodiscard]] double seconds_of_children();

}  // namespace mfasp
