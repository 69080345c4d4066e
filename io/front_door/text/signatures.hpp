// Files that are no text, known by their first bytes.
#pragma once

#include <cstddef>
#include <string_view>

namespace mfasp {

/// How many bytes a signature may need.
inline constexpr std::size_t signature_bytes = 512;

struct Signature {
  std::string_view magic;
  /// As in "a PDF document".
  std::string_view what;
  /// How to get something readable from it; may be empty.
  std::string_view way_out{};
  bool archive = false;
  std::size_t offset = 0;
};

/// What a file is, by its first bytes, if it is no text.
[[nodiscard]] const Signature* signature_of(std::string_view head);

}  // namespace mfasp
