// gzip, xz, zstd and bzip2 behind one streaming interface.
#pragma once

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
  std::string_view magic;
  Coder (*make)(bool compress);
};

/// Both give nullptr for plain data.
[[nodiscard]] const Codec* codec_of_content(std::string_view head);
[[nodiscard]] const Codec* codec_of_path(std::string_view path);

}  // namespace mfasp
