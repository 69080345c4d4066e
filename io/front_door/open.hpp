// From the path of a user's file to its text.
#pragma once

#include <string>
#include "io/bytes/input.hpp"
#include "mfasp/files.hpp"

namespace mfasp {

/// A text that a person or another program may have written. `encoding` is that of --encoding.
[[nodiscard]] Input open_text(const std::string& path, const std::string& encoding = {});

/// The input itself, or what it holds, with the options that concern its table.
[[nodiscard]] Input opened(Input input, const FileOptions& options = {});

}  // namespace mfasp
