// The rows that a node of the search has yet to hit, without its excluded variables.
#pragma once

#include "solver/search/covering/covering.hpp"

namespace mfasp {

/// A view of rows that lie one after the other: a number, a length, and that many variables.
struct OpenRows {
  std::span<const Index> entries;

  template <typename Use>
  void for_each(const Use& use) const {
    for (const Index* at = entries.data(); at != entries.data() + entries.size(); at += at[1] + 2)
      use(at[0], std::span(at + 2, at[1]));
  }
};

[[nodiscard]] inline std::vector<Index> stacked(const Lists& rows) {
  std::vector<Index> entries;
  for (Index row = 0; row < rows.size(); ++row) {
    entries.insert(entries.end(), {row, count_of(rows[row])});
    entries.insert(entries.end(), rows[row].begin(), rows[row].end());
  }
  return entries;
}

// The symmetries of open rows: permutations of the variables that keep their weights and map rows
// to rows. They are the automorphisms of the graph that joins each row to its variables, which
// nauty finds (McKay and Piperno, 2014).

/// A largest set of variables that the symmetries map onto each other. `variables` are those that
/// the rows hold. If nauty is slow, this is an orbit of the symmetries that it has found so far.
[[nodiscard]] std::vector<Index> largest_orbit(const Covering& covering, OpenRows rows,
                                               std::vector<Index> variables, Lane& lane);

}  // namespace mfasp
