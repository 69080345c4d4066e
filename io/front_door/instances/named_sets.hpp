// A set system as it is read from a format that names its sets and elements.
#pragma once

#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "io/text/input.hpp"
#include "io/text/name_table.hpp"
#include "io/text/suspect_names.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

struct NamedSets {
  NameTable set_names;
  NameTable element_names;
  std::vector<std::vector<Element>> sets;
  /// How many sets define_set has made.
  Index defined = 0;

  /// The set's number, whether it is new or not. They count up from 0.
  Index add_set(std::string_view name) {
    const Index set = set_names.add(name);
    sets.resize(set_names.size());
    return set;
  }

  /// The number of a set that must be new.
  Index define_set(const Input& input, std::size_t line, std::string_view name) {
    if (name.empty()) input.fail_at(line, "the set has no name");
    if (add_set(name) < defined) {
      input.fail_at(line, "set " + in_quotes(name) + " is defined twice");
    }
    return defined++;
  }

  void add_element(Index set, std::string_view name) {
    sets[set].push_back(element_names.add(name));
  }

  /// An element that may be in no set.
  void declare_element(std::string_view name) { element_names.add(name); }

  [[nodiscard]] SetSystem finish(Input& input) && {
    note_suspect_names(input, set_names);
    note_suspect_names(input, element_names);
    return {element_names.size(), std::move(sets), std::move(set_names).take(),
            std::move(element_names).take()};
  }
};

}  // namespace mfasp
