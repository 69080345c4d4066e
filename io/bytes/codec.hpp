// gzip, xz, zstd and bzip2 behind one streaming interface.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string_view>

namespace mfasp {

/// Moves what it can from `in` to `out` and shortens both. `last` says that no input follows.
/// Returns whether a stream has ended. Throws InputError on damaged data.
using Coder = std::function<bool(std::string_view& in, std::span<char>& out, bool last)>;

struct Codec {
  std::string_view name;
  std::string_view extension;
  /// Whether data that starts so is compressed in this way.
  bool (*starts)(std::string_view head);
  Coder (*make)(bool compress);
};

/// How many bytes codec_of_content needs.
inline constexpr std::size_t magic_bytes = 8;

/// Both give nullptr for plain data.
[[nodiscard]] const Codec* codec_of_content(std::string_view head);

[[nodiscard]] const Codec* codec_of_path(std::string_view path);

}  // namespace mfasp
