// Our own reductions, in the form in which validation takes a reduction.
#pragma once

#include <cstdint>
#include <optional>

#include "mfasp/reduction.hpp"
#include "mfasp/validate.hpp"
#include "reductions/maps.hpp"
#include "reductions/validation/decide.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {

/// Our reduction from this problem, still without a source. Throws InputError if we have none.
[[nodiscard]] Recipe built_in_recipe(const SourceProblem& problem);

/// The recipe with this source in place of its own.
[[nodiscard]] Recipe with_source(Recipe recipe, const Source& source);

/// The graph, in block form unless it is small, with the cost and the map back of `maps`.
[[nodiscard]] Built built_from(const Maps& maps, std::optional<std::uint64_t> shuffle);

/// The optimum of the recipe's variant; for the paper's MkEC graph, as Lemma 16 prints it. It skips
/// the sources that need more copies. Throws InputError for a bad recipe.
[[nodiscard]] TimedBuilder built_in(const Recipe& recipe);

}  // namespace mfasp
