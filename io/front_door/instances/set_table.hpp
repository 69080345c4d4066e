// A set system from a table. The plain form, "name: a b c", is one of them.
#pragma once

#include <optional>
#include <string_view>

#include "io/front_door/cells/table.hpp"
#include "io/front_door/instances/named_sets.hpp"
#include "io/front_door/readings/shape.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

/// In the shape that was `asked` for, or else in the one that a rule chooses. `sets` may bring
/// elements that were declared elsewhere.
[[nodiscard]] SetSystem sets_in(Table& table, std::optional<TableShape> asked, NamedSets sets = {});
/// Whether a list of this name, such as U, would hold all elements.
[[nodiscard]] bool names_universe(std::string_view name);

}  // namespace mfasp
