#include "io/bytes/extension.hpp"

#include <cstddef>
#include <string>
#include <string_view>

#include "core/text.hpp"
#include "io/bytes/codec.hpp"

namespace mfasp {

std::string extension_of(std::string_view path) {
  if (const Codec* codec = codec_of_path(path)) path.remove_suffix(codec->extension.size());
  const std::size_t dot = path.find_last_of("./");
  return dot == std::string_view::npos || path[dot] == '/' ? "" : lower_case(path.substr(dot + 1));
}

}  // namespace mfasp
