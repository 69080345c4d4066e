// What an algorithm behind solve() is given, and what it returns. solve() turns its plan into a
// stabilizer and checks that.
#pragma once

#include "core/index.hpp"
#include "core/stop.hpp"
#include "mfasp/solve.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

struct Problem {
  Quotient quotient;
  Counts counts;
  const SolveOptions& options;
  Stop stop;
  Index eager_splits;
};

/// A plan and a lower bound, and perhaps some figures.
using Outcome = BasicSolveResult<Plan>;

}  // namespace mfasp
