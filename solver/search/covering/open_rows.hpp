// The rows that a node of the search has yet to hit, without its excluded variables.
#pragma once

#include <span>
#include <vector>

#include "core/index.hpp"
#include "core/lists.hpp"

namespace mfasp {

/// The entries before the variables of a row.
inline constexpr Index row_header = 2;

/// A view of rows that lie one after the other: a number, a length, and that many variables.
struct OpenRows {
  std::span<const Index> entries;

  template <typename Use>
  void for_each(const Use& use) const {
    const Index* const end = entries.data() + entries.size();
    for (const Index* at = entries.data(); at != end; at += row_header + at[1]) {
      use(at[0], std::span(at + row_header, at[1]));
    }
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

}  // namespace mfasp
