// The line ends of every system, and what else DOS leaves in a file.
#pragma once

#include "io/bytes/byte_source.hpp"

namespace mfasp {

/// The text with "\n" for CR, CR LF and CR CR LF, and without a final Ctrl-Z. Throws InputError at
/// a zero byte, which no text has.
[[nodiscard]] ByteSource with_plain_line_ends(ByteSource text);

}  // namespace mfasp
