// The seeded families of `mfasp generate`.
#pragma once

#include <atomic>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "mfasp/error.hpp"  // IWYU pragma: keep
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

using FamilyParameters = std::map<std::string, std::string>;

/// Each family with the defaults of its parameters.
[[nodiscard]] std::map<std::string, FamilyParameters> family_defaults();

struct FamilyMember {
  std::variant<Graph, SetSystem> instance;
  /// The least cover, or for a stabilizer instance the least cost, as a decimal number, if known.
  std::optional<std::string> optimum;
  /// For an MkEC source, the k that the planted vertices span.
  std::optional<std::uint32_t> k;
  /// A cover that is known by construction, or empty.
  std::vector<std::uint32_t> planted;
};

/// Throws InputError for an unknown name, or parameters that cannot be met.
[[nodiscard]] FamilyMember generate(const std::string& family,
                                    const FamilyParameters& parameters = {},
                                    std::uint64_t seed = 1);
/// The same, or nothing if another thread sets `interrupt` before the last random draw.
[[nodiscard]] std::optional<FamilyMember> generate_unless(const std::atomic<bool>& interrupt,
                                                          const std::string& family,
                                                          const FamilyParameters& parameters = {},
                                                          std::uint64_t seed = 1);

}  // namespace mfasp
