// Kernels of two special shapes, as the plainer problems that have faster searches.
#pragma once

#include <optional>

#include "solver/kernel/kernel.hpp"
#include "solver/search/counting/counting_problem.hpp"
#include "solver/search/covering/covering_problem.hpp"

namespace mfasp {

/// The same problem. Nothing unless there are no rewards and all pieces are rows.
[[nodiscard]] std::optional<Covering> as_covering(const Kernel& kernel);

/// A relaxation. Whatever the seats are, a fixed number of pieces stand, and S must hold a need of
/// each; this forgets which can stand together. A node is one unit of a variable's weight. Nothing
/// unless there are no rewards, all options cost the same, each piece has one at most, and each
/// need weighs one unit or two.
[[nodiscard]] std::optional<Counting> as_counting(const Kernel& kernel);

}  // namespace mfasp
