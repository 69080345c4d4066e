// What a run keeps of the results.csv that it finds in its folder.
#pragma once

#include <string>
#include <vector>

#include "experiments/run/result.hpp"

namespace mfasp {

struct EarlierRows {
  std::vector<RunResult> kept;
  std::vector<std::string> notices;
};

/// The rows of the solvers that have no `planned` row. A solver with another model counts as
/// another solver. A table that cannot be read is moved aside.
[[nodiscard]] EarlierRows earlier_rows(const std::string& table,
                                       const std::vector<RunResult>& planned);

}  // namespace mfasp
