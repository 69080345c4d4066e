// Telling formats apart by content, with the extension as a hint.
#pragma once

#include "io/bytes/input.hpp"

namespace mfasp {

/// A format that the start of the text identifies: one of the names that --format takes. "numbers"
/// stands for lines of bare numbers, which need a closer look, and "" for nothing recognised.
[[nodiscard]] std::string marked_format(Input& input);

/// The set system formats of bare numbers that fit the whole text.
[[nodiscard]] std::vector<std::string> fitting_set_formats(Input& input);

/// Each fails where the text fits two readings, or is of the other kind. "guessed" is an edge list
/// that the user has not vouched for.
[[nodiscard]] std::string detect_graph_format(Input& input);
[[nodiscard]] std::string detect_set_format(Input& input);

}  // namespace mfasp
