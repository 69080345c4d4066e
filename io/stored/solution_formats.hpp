// The names and the version that solution files state. docs/formats.md describes the files.
#pragma once

#include <cstdint>
#include <string_view>

namespace mfasp {

inline constexpr std::string_view solution_format = "mfasp-solution";
inline constexpr std::string_view block_solution_format = "mfasp-block-solution";
/// Both formats are at this version.
inline constexpr std::uint64_t solution_version = 1;

}  // namespace mfasp
