// Telling a block graph from the graphs that list their edges.
#pragma once

#include <string>

#include "io/text/input.hpp"

namespace mfasp {

/// Whether the text is, or is named as, a block graph. `format` is that of --format.
[[nodiscard]] bool holds_block_graph(Input& input, const std::string& format = {});

}  // namespace mfasp
