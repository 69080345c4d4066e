// Which columns of a table could hold names.
#pragma once

#include <vector>

#include "io/front_door/readings/evidence.hpp"

namespace mfasp {

/// Whether a column could hold names, being no index, weights, dates or fractions; all such.
[[nodiscard]] bool could_name(const View& view, const Column& column);

[[nodiscard]] std::vector<Column> name_columns(const View& view);

/// The rule for pairs: both columns could hold names, or share some.
[[nodiscard]] bool holds_names(const View& view);

}  // namespace mfasp
