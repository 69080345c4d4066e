// What this build of mfasp is.
#pragma once

namespace mfasp {

/// As in "0.2.0".
[[nodiscard]] const char* program_version();
/// Whether this build has the search by cores, which needs that SAT solver.
[[nodiscard]] bool has_cadical();

}  // namespace mfasp
