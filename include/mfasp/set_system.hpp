// Instances of unicost Set Cover.
#pragma once

#include <cstdint>
#include <vector>

#include "mfasp/graph.hpp"

namespace mfasp {

using Element = std::uint32_t;

struct SetSystem {
  Element element_count = 0;
  /// The elements of each set, each below element_count. A set may be empty.
  std::vector<std::vector<Element>> sets;
  Names set_names{};
  Names element_names{};
};

/// Throws InputError if an element is out of range, or a list of names has the wrong length.
void check_set_system(const SetSystem& system);

}  // namespace mfasp
