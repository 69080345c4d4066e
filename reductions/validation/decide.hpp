// Deciding one case: whether a reduction's claim, and its map back, hold on one source.
#pragma once

#include <functional>
#include <optional>

#include "core/stop.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {

/// A Builder that may throw Stopped when the run ends.
using TimedBuilder = std::function<std::optional<Built>(const Source&, const Stop&)>;

/// A case is skipped if it has no instance or no claim, and open if a time limit cut it off.
enum class CaseOutcome : char { skipped, open, passed, failed };

/// The factor by which a map back missed the optimum, for a stabilizer of f times the least cost.
struct BackRatio {
  Fraction ratio;
  Fraction f;

  friend auto operator<=>(const BackRatio&, const BackRatio&) = default;
};

struct CaseDecision {
  CaseOutcome outcome = CaseOutcome::open;
  /// The source's optimum, and what was claimed for it.
  Extended x{};
  ExtendedRange claim{};
  std::optional<Counterexample> counterexample{};
  /// The largest finite ratio of the map back, and whether it also had an infinite one.
  std::optional<BackRatio> worst{};
  bool has_infinite_ratio = false;
};

/// The caller's own functions run to their end, whatever `stop` says. An InputError has the source
/// as its place.
[[nodiscard]] CaseDecision decide_case(const SourceProblem& problem, const TimedBuilder& build,
                                       const Source& source, const ValidateOptions& options,
                                       const Stop& stop);

}  // namespace mfasp
