// What the readers refuse. docs/formats.md states these limits.
#pragma once

#include <cstddef>
#include <cstdint>

namespace mfasp::limits {

inline constexpr std::uint64_t vertices = 1'000'000'000;
inline constexpr std::uint64_t edges = 4'000'000'000;
/// Vertices that a header declares beyond what the entries could name. This
/// keeps memory proportional to the length of the file.
inline constexpr std::uint64_t unused_vertices = 10'000'000;
/// The same for sets and elements, which take more memory each.
inline constexpr std::uint64_t unused_sets = 1'000'000;
inline constexpr std::size_t line_bytes = std::size_t{64} << 20;
/// For what is one line or one document by nature: graph6, sparse6 and JSON.
inline constexpr std::size_t document_bytes = std::size_t{512} << 20;
/// Bare numbers are held whole while their readings are compared.
inline constexpr std::size_t compared_bytes = std::size_t{1} << 30;
/// An archive as it is stored, and a sheet's text.
inline constexpr std::size_t archive_bytes = std::size_t{1} << 30;
inline constexpr std::size_t archive_members = 10'000;
/// Archives and workbooks within one another.
inline constexpr std::size_t archive_nesting = 2;
/// The edges that DOT's "{a b} -- {c d}" may add, beyond one for each byte of the file.
inline constexpr std::uint64_t dot_edges = 1'000'000;
inline constexpr std::size_t nesting = 200;
/// Past `free_expansion` bytes, compressed data may grow by at most this factor.
inline constexpr std::uint64_t expansion = 500;
inline constexpr std::uint64_t free_expansion = std::uint64_t{32} << 20;

}  // namespace mfasp::limits
