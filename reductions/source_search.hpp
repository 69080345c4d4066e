// Solving the source of a reduction directly. No reduced graph is built, and no kernel, so the
// result is a second opinion on what comes back through the reduction.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/stop.hpp"
#include "mfasp/solve.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/race.hpp"

namespace mfasp {

/// The vertices or sets of a cover.
using Members = std::vector<Index>;

[[nodiscard]] inline Proof proof_of(bool proved, bool exact) {
  if (!proved) return Proof::none;
  return exact ? Proof::exact : Proof::floating_point;
}

struct SourceOptimum {
  Members members;
  Index lower_bound = 0;
  /// Why CBC gave no answer, or empty.
  std::string warning{};
  /// Whether the lower bound stands without CBC.
  bool exact = true;

  [[nodiscard]] bool proved() const { return lower_bound == members.size(); }
  [[nodiscard]] Proof proof() const { return proof_of(proved(), exact); }
};

/// A source with a first solution and the searches that suit it. A choice marks vertices or sets.
struct SourceSearch {
  Incumbent best;
  Portfolio portfolio;
  /// Members that the choice leaves unmarked, though its value counts them.
  Members settled{};

  [[nodiscard]] SourceOptimum run(const RaceRules& rules);
  /// On one core and without CBC. Nothing if it is not proved in time.
  [[nodiscard]] std::optional<Index> exact_optimum(const Stop& stop);
};

}  // namespace mfasp
