// Text that does not say what it is. Its first run of bytes past ASCII decides: the file is UTF-8
// if that run is, and otherwise Windows-1252. A later run of the other kind is refused, since the
// two spellings of a name could be neither merged nor kept apart with any certainty.
#pragma once

#include <memory>

#include "io/bytes/byte_source.hpp"

namespace mfasp {

/// The bytes as UTF-8. Different bytes give different text. Sets `guessed` for Windows-1252.
[[nodiscard]] ByteSource utf8_or_windows_1252(ByteSource bytes, std::shared_ptr<bool> guessed);

}  // namespace mfasp
