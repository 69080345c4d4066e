// The only calls into CBC. A race makes them in a child process; cbc_process.hpp says why.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"

namespace mfasp {

/// Objective values count the model's constant and are whole numbers.
struct MilpNews {
  /// The first columns of a solution, rounded. Only an exact evaluation gives it a value.
  std::optional<std::vector<char>> solution;
  std::optional<Amount> lower_bound;
  /// The search is complete, and lower_bound is the least value, or the one to beat.
  bool finished = false;
};

struct MilpTask {
  Milp model;
  /// How many columns a reported solution has.
  Index reported = 0;
  /// A value that is known to be attained.
  Amount to_beat = unreachable;
};

using TellMilpNews = std::function<void(const MilpNews&)>;
/// run_cbc, or what a test puts in its place.
using MilpEngine = void (*)(const MilpTask&, const TellMilpNews&);

/// Of a model with a numerical risk it tells solutions alone. Throws InternalError if CBC gives up.
void run_cbc(const MilpTask& task, const TellMilpNews& tell);

}  // namespace mfasp
