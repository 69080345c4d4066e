// An element that lies in one set forces that set into every cover. The reduction works on what
// remains once those are taken.
#pragma once

#include <vector>

#include "core/index.hpp"
#include "core/lists.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

/// A set system after its forced sets are taken. Every remaining element is in two sets or more.
struct Remainder {
  /// The sets that hold an element of frequency 1.
  std::vector<Index> forced;
  /// The other sets, if they hold a remaining element.
  std::vector<Index> sets;
  std::vector<Element> elements;
  /// For each of `elements`, its sets as positions in `sets`.
  Lists sets_with;
};

/// For each element, its sets in ascending order. Throws InputError if an element is in no set.
[[nodiscard]] Lists sets_of_elements(const SetSystem& system);
[[nodiscard]] Remainder take_forced_sets(const SetSystem& system);

}  // namespace mfasp
