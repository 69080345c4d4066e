#include "generators/set_cover/forced_sets.hpp"

#include <algorithm>
#include <vector>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

Lists sets_of_elements(const SetSystem& system) {
  check_set_system(system);
  Lists sets;
  for (std::vector<Element> set : system.sets) {
    sort_unique(set);
    sets.add_list(set);
  }
  Lists sets_with = sets.transposed(system.element_count);
  for (Element element = 0; element < system.element_count; ++element) {
    if (sets_with[element].empty()) {
      throw InputError("element " + in_quotes(system.element_names[element]) +
                       " is in no set, so there is no cover");
    }
  }
  return sets_with;
}

Remainder take_forced_sets(const SetSystem& system) {
  const Lists sets_with = sets_of_elements(system);
  Choice forced(system.sets.size(), 0);
  for (Element element = 0; element < system.element_count; ++element) {
    if (sets_with[element].size() == 1) forced[sets_with[element][0]] = 1;
  }
  Remainder remainder{members_of(forced), {}, {}, {}};
  for (Element element = 0; element < system.element_count; ++element) {
    const auto sets = sets_with[element];
    if (std::ranges::any_of(sets, [&](Index set) { return forced[set] != 0; })) continue;
    remainder.elements.push_back(element);
    remainder.sets.insert(remainder.sets.end(), sets.begin(), sets.end());
  }
  sort_unique(remainder.sets);
  for (const Element element : remainder.elements) {
    for (const Index set : sets_with[element]) {
      remainder.sets_with.add(static_cast<Index>(std::ranges::lower_bound(remainder.sets, set) -
                                                 remainder.sets.begin()));
    }
    remainder.sets_with.close();
  }
  return remainder;
}

}  // namespace mfasp
