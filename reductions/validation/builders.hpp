// The reductions that need no code of the caller's: our own, and a program.
#pragma once

#include "reductions/maps.hpp"
#include "reductions/validation/judge.hpp"

namespace mfasp {

/// The recipe with this source in place of its own.
[[nodiscard]] Recipe with_source(Recipe recipe, const Source& source);

/// The graph, in block form unless it is small, with the cost and the map back of `maps`.
[[nodiscard]] Built built_from(const Maps& maps, std::optional<std::uint64_t> shuffle);

/// The optimum of the recipe's variant; for the paper's MkEC graph, as Lemma 16 prints it. It skips
/// the sources that need more copies. Throws InputError for a bad recipe.
[[nodiscard]] Builder built_in(const Recipe& recipe);

struct BuildCommand {
  /// For the shell, with {source}, {k} and {graph}.
  std::string text;
  double seconds = 10;
  /// Told what reading a graph dropped, from any thread.
  std::function<void(const std::string&)> notice = [](const std::string&) {};
};

/// Each case has files of its own in a temporary folder. A program that misbehaves is an InputError
/// with its last words.
[[nodiscard]] TimedBuilder by_command(const SourceProblem& problem, const BuildCommand& command);

}  // namespace mfasp
