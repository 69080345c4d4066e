// What a solver's output tells besides its answer. Each function takes the path of that output.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "mfasp/fraction.hpp"

namespace mfasp {

/// The lines at its end that are not empty, in plain characters.
[[nodiscard]] std::vector<std::string> last_lines(const std::string& path);

/// The last lower bound that it states, in the words of any of the usual solvers.
[[nodiscard]] std::optional<Fraction> bound_in(const std::string& path);

/// The version number in its greeting, or empty.
[[nodiscard]] std::string version_in(const std::string& path);

/// Gurobi claims optimality only in its log, and not in its answer.
[[nodiscard]] bool log_claims_optimal(const std::string& path);

/// Whether it ends with the competitions' line "s UNKNOWN", apart from comments.
[[nodiscard]] bool says_unknown(const std::string& path);

/// CBC's answer may say so well before the limit, after a long preprocessing.
[[nodiscard]] bool says_time_is_up(const std::string& path);

}  // namespace mfasp
