// Which encoding a user's text is in. These rules are what docs/formats.md promises, and they are
// frozen: any other file needs --encoding.
//
// 1. A byte-order mark says what the text is.
// 2. Otherwise --encoding does, or the zeros of UTF-16, or an XML declaration.
// 3. Otherwise it is UTF-8 or Windows-1252.
#pragma once

#include <memory>
#include <string>

#include "io/bytes/byte_source.hpp"

namespace mfasp {

/// The bytes as UTF-8, without their byte-order mark. `asked` is that of --encoding, and `guessed`
/// is set once they are taken for Windows-1252. Throws InputError if they are known to be no text.
[[nodiscard]] ByteSource in_utf8(ByteSource bytes, const std::string& asked,
                                 std::shared_ptr<bool> guessed);

}  // namespace mfasp
