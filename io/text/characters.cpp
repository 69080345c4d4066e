#include "io/text/characters.hpp"

#include <utf8proc.h>

#include <cstdint>
#include <string>

namespace mfasp {

std::string utf8(std::uint32_t code) {
  utf8proc_uint8_t bytes[4];
  return {bytes, bytes + utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes)};
}

}  // namespace mfasp
