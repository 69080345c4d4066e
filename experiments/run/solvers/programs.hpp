// The programs and scripts that a solver's command names: are they here, and have they changed?
#pragma once

#include <optional>
#include <string>

#include "experiments/run/solvers/solver.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

/// If the program that the command starts with is not here: that, and how to get it.
[[nodiscard]] std::optional<InputError> missing_program(const Solver& solver);

/// A hash of the command and of the contents of the programs and scripts that it names, so that a
/// rebuilt solver is not taken for the old one.
[[nodiscard]] std::string fingerprint(const Solver& solver);

/// As in "sha256:0123456789ab": a hash of the programs and scripts that the command runs, whatever
/// their arguments. For one file, it starts as that file's own. Empty if the command runs none.
[[nodiscard]] std::string program_checksum(const Solver& solver);

}  // namespace mfasp
