// One variant of one reduction, and how reports name it. Outside statements/, this is where the
// claims tell MkEC from Set Cover.
#pragma once

#include <string>
#include <variant>

#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"

namespace mfasp {

using AnyVariant = std::variant<MkecVariant, SetCoverVariant>;

[[nodiscard]] AnyVariant variant_of(const Recipe& recipe);
/// A recipe that is still without its source.
[[nodiscard]] Recipe recipe_of(AnyVariant variant);

[[nodiscard]] bool is_mkec(AnyVariant variant);
[[nodiscard]] bool is_sparse(AnyVariant variant);
/// Whether it is the MkEC graph as the paper prints it, whose padding breaks Theorem 13.
[[nodiscard]] bool is_padded(AnyVariant variant);

/// As in "Set Cover", "compact graph" and "local search".
[[nodiscard]] std::string problem_title(AnyVariant variant);
[[nodiscard]] std::string variant_title(AnyVariant variant);
[[nodiscard]] std::string algorithm_title(Algorithm algorithm);

}  // namespace mfasp
