// An algorithm that is a program of the user's, as `worst --solver` runs it.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <string>

#include "mfasp/fraction.hpp"
#include "mfasp/worst.hpp"

namespace mfasp {

struct SolverCommand {
  /// For the shell, with {graph} and {solution}, and perhaps {time_limit} and {seed}.
  std::string text;
  double seconds = 10;
  std::uint64_t seed = 1;
  Fraction tolerance = 0;
  const std::atomic<bool>* interrupt = nullptr;
  /// Told why the program gave no answer, the first time that it gives none.
  std::function<void(const std::string&)> notice = [](const std::string&) {};
};

/// A program that fails, runs out of time or writes nothing does not apply to that graph. One that
/// the shell cannot start is an InputError.
[[nodiscard]] GraphAlgorithm by_command(const SolverCommand& command);

}  // namespace mfasp
