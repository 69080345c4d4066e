// The check that a set system from a caller is well formed.
#include "mfasp/set_system.hpp"

#include <cstddef>

#include "core/text.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

void check_set_system(const SetSystem& system) {
  if (!system.set_names.fits(system.sets.size()) ||
      !system.element_names.fits(system.element_count)) {
    throw InputError("the set system needs one name a set and one an element");
  }
  for (std::size_t set = 0; set < system.sets.size(); ++set) {
    for (const Element element : system.sets[set]) {
      if (element < system.element_count) continue;
      throw InputError(concat("set ", in_quotes(system.set_names[set]), " holds element ", element,
                              ", but elements are numbered below ", system.element_count));
    }
  }
}

}  // namespace mfasp
