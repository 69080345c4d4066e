// Cutting lines into cells, in each of the ways of Cut.
#pragma once

#include "io/cells/table.hpp"
#include "io/cells/words.hpp"

namespace mfasp {

/// The input must outlive the source.
[[nodiscard]] Table::Source rows_by(Input& input, Cut cut);

}  // namespace mfasp
