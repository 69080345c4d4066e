// Hill climbing for bad cases. A step changes the case a little, and is kept unless it scores
// lower.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include "experiments/claims/finding.hpp"
#include "experiments/claims/trial.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

struct ScoredCase {
  Fraction score;
  Example example;
};

template <typename Case>
struct HillClimb {
  /// From each start.
  std::size_t steps;
  std::function<Case()> start;
  std::function<Case(Case)> step;
  /// It also checks the case against its bound. Nothing if the claim says nothing of the case.
  std::function<std::optional<ScoredCase>(const Case&)> score;
};

/// Climbs from several starts. The trial keeps the case with the highest score.
template <typename Case>
void climb(Trial& trial, const HillClimb<Case>& hill) {
  const int starts = trial.settings.thorough ? 60 : 4;
  Fraction record = 0;
  for (int started = 0; started < starts; ++started) {
    Case current = hill.start();
    Fraction height = 0;
    for (std::size_t taken = 0; taken < hill.steps; ++taken) {
      const Case next = taken == 0 ? current : hill.step(current);
      std::optional<ScoredCase> found;
      trial.once([&] {
        found = hill.score(next);
        if (!found) trial.count_as(0);
      });
      if (!found || found->score < height) continue;

      current = next;
      height = found->score;
      if (height > record) {
        record = height;
        trial.keep_record(found->example);
      }
    }
  }
}

}  // namespace mfasp
