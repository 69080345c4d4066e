// Which column of a table of edges holds their weights.
#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "io/front_door/cells/table.hpp"
#include "io/front_door/readings/layout.hpp"

namespace mfasp {

/// The column that was `asked` for, the one that is headed Weight, or without a header the only
/// further column of numbers. Nothing if there are no further numbers. Fails in any other case.
[[nodiscard]] std::optional<std::size_t> find_weights(const Table& table, const Layout& layout,
                                                      const std::string& asked);

}  // namespace mfasp
