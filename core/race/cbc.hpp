// The only calls into CBC. They are made in a child process: CBC is not thread-safe, overruns its
// time limits, prints, takes over SIGINT and can abort.
#pragma once

#include <functional>
#include <optional>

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
  /// All attainable values differ by multiples of this.
  Amount step = 1;
};

using MilpEngine = void (*)(const MilpTask&, const std::function<void(const MilpNews&)>&);

/// Throws InternalError if CBC gives up.
void run_cbc(const MilpTask& task, const std::function<void(const MilpNews&)>& tell);

}  // namespace mfasp
