// Deciding cases, and deciding one again.
#pragma once

#include "reductions/validation/problem.hpp"

namespace mfasp {

/// A Builder that may throw Stopped when the run ends.
using TimedBuilder = std::function<std::optional<Built>(const Source&, const Stop&)>;

struct Judgement {
  enum class Outcome : char { skipped, open, passed, failed };

  Outcome outcome = Outcome::open;
  /// The source's optimum, and what was claimed for it.
  Fraction x{};
  CostRange claim{};
  std::optional<Counterexample> wrong{};
  /// The largest ratio that the map back gave, and f there.
  std::optional<std::pair<Fraction, Fraction>> worst{};
  /// Whether the map back missed where the ratio would divide by 0.
  bool unbounded = false;
};

/// The caller's own functions run to their end, whatever `stop` says.
[[nodiscard]] Judgement judge(const SourceProblem& problem, const TimedBuilder& build,
                              const Source& source, const ValidateOptions& options,
                              const Stop& stop);

/// All cases, as validate() tries them, but it also reports on a run that has decided none.
[[nodiscard]] Validation run_validation(const SourceProblem& problem, const TimedBuilder& build,
                                        const ValidateOptions& options);

// Replaying a counterexample that a program found through the library. The claim is code in that
// program, so replay.sh runs the program again. The environment tells the same call of validate()
// to try the saved source alone, and to end the program with its verdict.

/// The file and the k of the source, if replay.sh has started this process for this call.
[[nodiscard]] std::optional<std::pair<std::string, Index>> replay_request(unsigned call);

[[noreturn]] void end_replay(const Validation& report);

}  // namespace mfasp
