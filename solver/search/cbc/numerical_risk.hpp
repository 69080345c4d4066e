// Which models a floating-point solver can be believed on. Tolerances of 1e-6 stay below a tenth of
// a unit in numbers up to 1e5. A relative error of 1e-7 stays below a tenth of a step in an
// objective that spans a million steps.
#pragma once

#include <optional>
#include <string>

#include "core/milp.hpp"

namespace mfasp {

/// Why a floating-point solver's bounds on this model cannot be believed, or nothing if they can.
[[nodiscard]] std::optional<std::string> numerical_risk(const Milp& model);

}  // namespace mfasp
