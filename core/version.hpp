#pragma once

namespace mfasp {

/// As in "0.1.0".
[[nodiscard]] const char* program_version();

}  // namespace mfasp
