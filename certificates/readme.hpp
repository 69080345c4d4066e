// The README.md of a certificate: its claim, and the sections of docs/certificate-proofs.md that a
// referee needs for it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mfasp {

/// Version 2 adds certificate.json, names.csv, and the arguments `components` and `prices`.
inline constexpr int certificate_version = 2;
/// The first line is this and the version.
inline constexpr std::string_view certificate_title = "# A certificate from mfasp, version ";

/// What a certificate's lower bound rests on.
enum class Argument { components, prices, structural, source };
[[nodiscard]] std::string name_of(Argument argument);

/// `ignored` has a sentence for each kind of weight that the input had.
[[nodiscard]] std::string certificate_readme(Argument argument, const std::string& claim,
                                             const std::vector<std::string>& ignored);

}  // namespace mfasp
