// Applying the rules, and telling the user what came of it.
#pragma once

#include <optional>

#include "io/front_door/cells/table.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/shape.hpp"

namespace mfasp {

/// The layout in the shape that was `asked` for, or else in the one that a rule chooses.
[[nodiscard]] Layout choose_layout(Table& table, InstanceKind subject,
                                   std::optional<TableShape> asked);

}  // namespace mfasp
