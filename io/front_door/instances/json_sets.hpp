// Set systems in JSON or as printed values: HIF, and any table that lists and objects can hold.
#pragma once

#include <optional>

#include "io/front_door/readings/shape.hpp"
#include "io/text/input.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

[[nodiscard]] SetSystem read_json_sets(Input& input, std::optional<TableShape> asked);

}  // namespace mfasp
