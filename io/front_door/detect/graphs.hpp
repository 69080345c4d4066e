// The format of a graph: by its mark, by its extension, or by the counts that fit it.
#pragma once

#include <string>

#include "io/text/input.hpp"

namespace mfasp {

/// A name that --format takes, or commented_edge_list. Fails where the text fits two formats, or is
/// a set system.
[[nodiscard]] std::string detect_graph_format(Input& input);

}  // namespace mfasp
