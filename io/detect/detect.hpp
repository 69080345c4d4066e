// The format of a text that may bear no mark of it.
#pragma once

#include "io/bytes/input.hpp"

namespace mfasp {

/// A name that --format takes, "snap" as marked_format gives it, or "table" where only the cells
/// can tell. Each fails where the text fits two formats, or is of the other kind.
[[nodiscard]] std::string detect_graph_format(Input& input);
[[nodiscard]] std::string detect_set_format(Input& input);

/// Whether the text says that it holds a set system, or can be nothing else.
[[nodiscard]] bool seems_set_system(Input& input);

}  // namespace mfasp
