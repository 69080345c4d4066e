// A subset of 0, 1, 2, ..., as marks or as a list.
#pragma once

#include <cstddef>
#include <vector>

#include "core/index.hpp"

namespace mfasp {

/// For each thing, whether it is chosen.
using Choice = std::vector<char>;

[[nodiscard]] inline Choice marks_of(const std::vector<Index>& members, std::size_t count) {
  Choice marks(count, 0);
  for (const Index member : members) marks[member] = 1;
  return marks;
}

[[nodiscard]] inline std::vector<Index> members_of(const Choice& marks) {
  std::vector<Index> members;
  for (Index at = 0; at < marks.size(); ++at) {
    if (marks[at] != 0) members.push_back(at);
  }
  return members;
}

}  // namespace mfasp
