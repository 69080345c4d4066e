// Renumbering a generated graph, so that the numbers of its vertices do not tell their roles.
#pragma once

#include <cstdint>

#include "mfasp/error.hpp"  // IWYU pragma: keep
#include "mfasp/families.hpp"

namespace mfasp {

/// The same graph and planted vertices under the permutation that the seed fixes, as a corpus
/// renumbers its graphs. Throws InputError for a set system.
[[nodiscard]] FamilyMember shuffled(FamilyMember member, std::uint64_t seed);

}  // namespace mfasp
