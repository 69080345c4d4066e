// Formats that say what they are, by a first word or by their syntax.
#pragma once

#include "io/bytes/input.hpp"

namespace mfasp {

/// A name that --format takes; "snap" for an edge list whose comments say that it is one; or "" if
/// nothing marks the text. Fails for what is known to be of no format that we read.
[[nodiscard]] std::string marked_format(Input& input);

/// As in "a graph, but a set system is wanted".
[[nodiscard]] std::string unwanted(bool graph, std::string_view format = {});

}  // namespace mfasp
