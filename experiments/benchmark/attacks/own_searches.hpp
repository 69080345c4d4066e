// Two of the solver's own searches, each alone on the source and on one core.
#pragma once

#include "core/index.hpp"
#include "core/stop.hpp"
#include "reductions/maps.hpp"
#include "reductions/source_search.hpp"

namespace mfasp::attacks {

/// The solver's own, on either family.
[[nodiscard]] Members local_search(const Maps& maps, Index planted, const Stop& stop);
/// On any source. It starts from a quickly found cover.
[[nodiscard]] SourceOptimum cbc_alone(const Maps& maps, const Stop& stop);

}  // namespace mfasp::attacks
