// The only calls into CBC. A race makes them in a child process; milp_process.hpp says why.
#pragma once

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/search/milp_process.hpp"

namespace mfasp {

struct MilpTask {
  Milp model;
  /// How many columns a reported solution has.
  Index reported = 0;
  /// A value that is known to be attained.
  Amount to_beat = unreachable;
};

/// run_cbc, or what a test puts in its place.
using MilpEngine = void (*)(const MilpTask&, const TellMilpNews&);

/// Of a model with a numerical risk it tells solutions alone. Throws InternalError if CBC gives up.
void run_cbc(const MilpTask& task, const TellMilpNews& tell);

}  // namespace mfasp
