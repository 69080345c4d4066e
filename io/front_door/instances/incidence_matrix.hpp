// A set system from a table of the shape `incidence` or `incidence-t`. A row or a column of costs
// must not become a set or an element, so it is left out if it is headed so, and else refused.
#pragma once

#include "io/front_door/cells/table.hpp"
#include "io/front_door/instances/named_sets.hpp"
#include "io/front_door/readings/layout.hpp"

namespace mfasp {

void read_incidence_matrix(Table& table, const Layout& layout, NamedSets& sets);

}  // namespace mfasp
