// Formats that say what they are, by a first word or by their syntax.
#pragma once

#include <string>
#include <string_view>

#include "io/text/input.hpp"

namespace mfasp {

/// Detection's name for an edge list whose comments say that it is one, and may give its counts.
inline constexpr const char* commented_edge_list = "snap";

/// A name that --format takes, commented_edge_list, or "" if nothing marks the text. Fails for what
/// is known to be of no format that we read.
[[nodiscard]] std::string marked_format(Input& input);
/// Whether such a format is one of set systems.
[[nodiscard]] bool marks_set_system(std::string_view format);

}  // namespace mfasp
