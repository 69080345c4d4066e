// Which cuts a round adds to the relaxation. Each cut slows all later solves, so it takes those
// that cut deepest, and no two that point much the same way.
#pragma once

#include <vector>

#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/kernel_model.hpp"
#include "solver/search/cutting/node_relaxation.hpp"

namespace mfasp {

// Both return cuts that the relaxation's best point breaks.

[[nodiscard]] std::vector<Milp::Row> choose_seating_cuts(const Kernel& kernel,
                                                         const LaidOutModel& model,
                                                         NodeRelaxation& relaxation);
/// They hold within the relaxation's present ranges.
[[nodiscard]] std::vector<Milp::Row> choose_gomory_cuts(NodeRelaxation& relaxation,
                                                        Index variable_count);

}  // namespace mfasp
