// What a file's name says about its format.
#pragma once

#include <string>
#include <string_view>

namespace mfasp {

/// The extension in lower case, without the dot, and ignoring one of compression.
[[nodiscard]] std::string extension_of(std::string_view path);

}  // namespace mfasp
