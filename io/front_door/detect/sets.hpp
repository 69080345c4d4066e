// The format of a set system: by its mark, by its extension, or by the counts that fit it.
#pragma once

#include <string>

#include "io/text/input.hpp"

namespace mfasp {

/// A name that --format takes. Fails where the text fits two formats, or is a graph.
[[nodiscard]] std::string detect_set_format(Input& input);

}  // namespace mfasp
