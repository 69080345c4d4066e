// Running another program to its end, and collecting what it printed.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "core/linux/process.hpp"
#include "core/stop.hpp"

namespace mfasp {

struct Finished {
  /// The exit status, or 128 plus the signal.
  int status = 0;
  bool stopped = false;
  std::string out;
  std::string error;
  double seconds = 0;
  std::size_t peak_bytes = 0;
};

/// Runs a program to its end, or kills its process group when `stop` is requested.
[[nodiscard]] Finished run_program(const CommandLine& command, std::string_view input = {},
                                   const Stop& stop = Stop());

/// The same for a program that cannot be trusted to behave. It is also killed once `too_much`, told
/// how many bytes it has printed, says so. Its process group ends with it.
[[nodiscard]] Finished run_contained(const CommandLine& command, const Stop& stop,
                                     const std::function<bool(std::size_t)>& too_much);

}  // namespace mfasp
