// Two families of cuts that follow from how pieces are seated. They are short, where Gomory cuts
// of a large flow problem are long.
//
// A piece must stand. Let T be some of its seats, which hold all but r > 0 of its copies at most.
// Take one variable from each option's need. If none of those is in S, no copy stands, so r sit
// outside T:
//
//   r * (those variables) + (the copies that sit outside T) >= r.
//
// A seat must be filled. Let P be some of its guests, with d more copies than it has places. Only
// so many of them can stand, unless other guests take those places. And none stands by an option
// that needs the variable v, unless v is in S:
//
//   (the copies of P that stand and need v) <= d * v + (the other copies at the seat).
#pragma once

#include <span>
#include <vector>

#include "core/milp.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/kernel_model.hpp"

namespace mfasp {

/// Rows that each whole point of the model meets, chosen so that `point` is likely to break them.
[[nodiscard]] std::vector<Milp::Row> seating_cuts(const Kernel& kernel, const LaidOutModel& model,
                                                  std::span<const double> point);

}  // namespace mfasp
