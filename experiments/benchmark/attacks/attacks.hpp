// Attacks on the two hidden families. Each works on the source, is told the size of the planted
// solution, and ends when it has one as good or its time is up. It returns the best that it found.
#pragma once

#include "reductions/maps.hpp"

namespace mfasp::attacks {

/// The solver's own, on either family.
[[nodiscard]] Members local_search(const Maps& maps, Index planted, const Stop& stop);
/// On any source. It starts from a quickly found cover.
[[nodiscard]] SourceOptimum cbc_alone(const Maps& maps, const Stop& stop);

/// Greedy, and then swaps of one set for another.
[[nodiscard]] Members greedy(const SetSystem& system, Index planted, const Stop& stop);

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

/// Drops vertices of least degree, again and again with other ties.
[[nodiscard]] Members peeling(const Graph& graph, Index k, Index planted, const Stop& stop);
/// Starts from the vertices that lie on the most cycles of length three and four.
[[nodiscard]] Members common_neighbours(const Graph& graph, Index k, Index planted,
                                        const Stop& stop);
/// Starts from the largest entries of the second eigenvector, as power iteration approaches it.
[[nodiscard]] Members spectral(const Graph& graph, Index k, Index planted, const Stop& stop);

}  // namespace mfasp::attacks
