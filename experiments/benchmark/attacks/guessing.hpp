// Guessing sets of a hidden partition. A right guess strikes many other sets and no planted one.
// After a few, so few sets are left for each element that a polynomial method finds the rest.
#pragma once

#include <cstddef>

#include "core/index.hpp"
#include "core/stop.hpp"
#include "mfasp/set_system.hpp"
#include "reductions/source_search.hpp"

namespace mfasp::attacks {

/// What takes over from guessing, once few enough sets are left: elimination modulo 2, the simplex
/// method, or belief propagation.
enum class Finish { elimination, exact_lp, beliefs };

/// Guesses a set of the partition, strikes all that meet it, and goes on at the rarest element.
[[nodiscard]] Members guessing(Finish finish, const SetSystem& system, Index planted,
                               const Stop& stop);

struct Effort {
  /// How many right guesses it took. If the time ran out first, all three are lower bounds.
  std::size_t guesses = 0;
  /// In how many ways that many guesses can be made.
  double sequences = 1;
  /// Processor time for half of those, if a wrong guess costs as much as the right one.
  double seconds = 0;
  bool found = false;
};

/// Estimates what `guessing` costs, by running it with the right guesses alone.
[[nodiscard]] Effort effort_of(Finish finish, const SetSystem& system, const Members& planted,
                               const Stop& stop);

}  // namespace mfasp::attacks
