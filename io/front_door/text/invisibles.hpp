// A no-break space looks like a blank, and a byte-order mark like nothing. Where the encoding is
// certain, that is what they are taken for. Where it is guessed, the same byte may be a letter.
#pragma once

#include <cstddef>
#include <memory>

#include "io/bytes/byte_source.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// The text with those two as they are seen, unless its encoding is `guessed`. Its chunks must hold
/// whole characters.
[[nodiscard]] ByteSource with_invisibles_as_seen(ByteSource text,
                                                 std::shared_ptr<const bool> guessed);

/// Under a guessed encoding, fails if it depends on that byte whether two names are one.
void refuse_doubtful_blanks(const Input& input, const Names& names, std::size_t count);

}  // namespace mfasp
