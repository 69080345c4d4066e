// Telling formats apart by content, with the extension as a hint. Each function gives a name that
// --format takes, or "table" where only the cells can tell.
#pragma once

#include "io/bytes/input.hpp"

namespace mfasp {

/// A format that the start of the text identifies. "numbers" stands for lines of bare numbers,
/// "snap" for an edge list whose comments say that it is one, and "" for nothing recognised. Fails
/// for what is known to be of no format that we read.
[[nodiscard]] std::string marked_format(Input& input);

/// For lines of bare numbers: the format whose header and counts fit them.
[[nodiscard]] std::string numeric_graph_format(Input& input);
[[nodiscard]] std::string numeric_set_format(Input& input);

/// Each fails where the text fits two formats, or is of the other kind.
[[nodiscard]] std::string detect_graph_format(Input& input);
[[nodiscard]] std::string detect_set_format(Input& input);

/// Whether the text says that it holds a set system, or can be nothing else.
[[nodiscard]] bool seems_set_system(Input& input);

}  // namespace mfasp
