// Decompression, chosen by the magic number at the start of the data.
#pragma once

#include <cstdint>

#include "io/bytes/byte_source.hpp"

namespace mfasp {

/// Unpacks the bytes if they are compressed.
[[nodiscard]] ByteSource unpacked(ByteSource source);

/// Fails if `packed` bytes have grown past the limit by unpacking.
void check_expansion(std::uint64_t packed, std::uint64_t unpacked);

}  // namespace mfasp
