// Bytes that come a chunk at a time. The layers between a file and its text are such sources, one
// upon the other. Each throws InputError without a place, which Input then adds.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace mfasp {

inline constexpr std::size_t chunk_bytes = std::size_t{1} << 16;

/// Appends the next bytes. Returns false, with nothing appended, at the end.
using ByteSource = std::function<bool(std::string&)>;

/// "-" is standard input.
[[nodiscard]] ByteSource file_source(const std::string& path);

/// The bytes must outlive the source.
[[nodiscard]] ByteSource memory_source(std::string_view bytes);

/// Keeps the bytes itself.
[[nodiscard]] ByteSource owning_source(std::string bytes);
/// The bytes that were taken from a source to look at them, and then its rest.
[[nodiscard]] ByteSource resumed(std::string taken, ByteSource rest);

/// Appends to `bytes` until there are at least `size`, or the source ends.
void read_at_least(const ByteSource& source, std::size_t size, std::string& bytes);

}  // namespace mfasp
