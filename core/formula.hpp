// Formulas in conjunctive normal form as Set Cover: a set for each literal, and an element for each
// variable and each clause. A cover has one set a variable exactly if it is a satisfying
// assignment.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

/// v or -v, for variables from 1.
using Literal = std::int32_t;

struct Formula {
  Index variables = 0;
  std::vector<std::vector<Literal>> clauses;
};

/// The sets come in the order 1, -1, 2, -2, ... and are named so.
[[nodiscard]] SetSystem set_system_of(const Formula& formula);
[[nodiscard]] inline Index set_of(Literal literal) {
  return literal > 0 ? 2 * static_cast<Index>(literal - 1) : 2 * static_cast<Index>(-literal) - 1;
}

/// The way back, if set_system_of made this system.
[[nodiscard]] std::optional<Formula> formula_of(const SetSystem& system);

/// A literal for each variable, if the sets are those of an assignment that satisfies the formula.
[[nodiscard]] std::optional<std::vector<Literal>> assignment_of(const Formula& formula,
                                                                std::vector<Index> sets);

/// In DIMACS CNF.
[[nodiscard]] std::string cnf_text(const Formula& formula);

}  // namespace mfasp
