// A reduction that is a program of the user's, as `validate --build` runs it.
#pragma once

#include <functional>
#include <string>

#include "reductions/validation/decide.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {

struct BuildCommand {
  /// For the shell, with {source}, {k} and {graph}.
  std::string text;
  double seconds = 10;
  /// Told, from any thread, the first notice that reading one of its graphs gives.
  std::function<void(const std::string&)> notice = [](const std::string&) {};
};

/// Each case has files of its own in a temporary folder. A program that misbehaves is an InputError
/// with its last words. The result refers to `problem`.
[[nodiscard]] TimedBuilder by_command(const SourceProblem& problem, const BuildCommand& command);

}  // namespace mfasp
