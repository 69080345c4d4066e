// Set Cover is a covering problem as it stands: sets are variables, and elements rows. What is
// dominated goes first. The kernel has such a rule too, and a round trip checks one by the other.
#pragma once

#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/milp.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

/// `sets_with` lists the sets of each element.
[[nodiscard]] SourceSearch set_cover_search(const Lists& sets_with, Index set_count);
/// The textbook model. The columns are the sets.
[[nodiscard]] Milp set_cover_model(const Lists& sets_with, Index set_count);

}  // namespace mfasp
