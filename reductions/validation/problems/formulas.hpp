// Listing and drawing formulas. A formula is plain if its clauses are distinct and name each
// variable at most once, and degenerate otherwise. No clause is empty. A variable may occur in
// none.
#pragma once

#include "core/index.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {

[[nodiscard]] bool is_plain(const Source& formula);

/// For SourceProblem::shapes and SourceProblem::larger. The second of each pair also makes
/// degenerate formulas. A clause that it lists is plain, or has at most three literals.
[[nodiscard]] Sources plain_shapes(const Sources& smaller, Index size, const Stop& stop);
[[nodiscard]] Sources all_shapes(const Sources& smaller, Index size, const Stop& stop);
[[nodiscard]] DrawnSource plain_formula(Random& random, Index beyond, const Where& where);
[[nodiscard]] DrawnSource any_formula(Random& random, Index beyond, const Where& where);

}  // namespace mfasp
