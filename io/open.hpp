// From a path to the text of one graph or set system, through archives and workbooks.
#pragma once

#include "io/bytes/input.hpp"
#include "mfasp/files.hpp"

namespace mfasp {

/// The input itself, or what it holds, with the options that concern its table.
[[nodiscard]] Input opened(Input input, const FileOptions& options = {});

}  // namespace mfasp
