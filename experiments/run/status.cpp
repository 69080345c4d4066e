#include "experiments/run/status.hpp"

#include <cstddef>
#include <string>
#include <vector>

namespace mfasp {

const std::vector<std::string>& enumerator_names(RunStatus) {
  static const std::vector<std::string> names{
      "optimal",     "feasible", "timeout",     "out-of-memory", "crash", "invalid",
      "false-claim", "refused",  "below-bound", "killed",        "lost",  "gave-up"};
  return names;
}

const std::string& name_of(RunStatus status) {
  return enumerator_names(status).at(static_cast<std::size_t>(status));
}

bool is_success(RunStatus status) {
  return status == RunStatus::optimal || status == RunStatus::feasible;
}

bool is_final(RunStatus status) { return status != RunStatus::killed && status != RunStatus::lost; }

}  // namespace mfasp
