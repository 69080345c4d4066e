// Shrinking the record graph, by deletions that keep its score.
#pragma once

#include "core/stop.hpp"
#include "reductions/validation/worst/record.hpp"

namespace mfasp {

/// Says whether it came to its end: every deletion of a vertex or an edge was decided, and failed.
bool shrink(WorstRecord& record, const Stop& stop);

}  // namespace mfasp
