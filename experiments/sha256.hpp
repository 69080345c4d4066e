// Checksums, in hexadecimal.
#pragma once

#include <string>
#include <string_view>

namespace mfasp {

[[nodiscard]] std::string sha256(std::string_view bytes);
/// Empty if the file cannot be read.
[[nodiscard]] std::string sha256_of_file(const std::string& path);

}  // namespace mfasp
