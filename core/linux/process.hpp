// Starting another program so that it cannot outlive us.
#pragma once

#include <sys/types.h>

#include <string>
#include <vector>

namespace mfasp {

using CommandLine = std::vector<std::string>;

/// The path of the program that is running.
[[nodiscard]] std::string own_program();

/// Closes this descriptor and all above it, as closefrom() does from glibc 2.34 on.
void close_from(int first);

struct Streams {
  /// Descriptors for the standard streams; /dev/null where negative.
  int in = -1;
  int out = -1;
  int error = -1;
};

/// Starts a program in a process group of its own. It gets `last_signal` when the calling thread
/// ends. If the program cannot be run, the process exits with status 127.
[[nodiscard]] pid_t start_program(const CommandLine& command, const Streams& streams,
                                  int last_signal);

/// As in "exited with status 1", for a status from waitpid.
[[nodiscard]] std::string describe_wait_status(int status);

}  // namespace mfasp
