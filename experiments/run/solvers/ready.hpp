// The solvers whose commands we know, so that a user need only name them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "experiments/run/solvers/solver.hpp"

namespace mfasp {

[[nodiscard]] std::vector<std::string> ready_solver_names();

/// Its program is looked for on the PATH, and then beside mfasp, whose path is `program`.
[[nodiscard]] Solver ready_solver(const std::string& program, const std::string& name);

/// The command that installs it, if it is one of these.
[[nodiscard]] std::optional<std::string> how_to_install(const std::string& name);

}  // namespace mfasp
