#include "experiments/run/lateness.hpp"

#include <algorithm>

#include "core/any_graph.hpp"
#include "experiments/corpus/instance_graph.hpp"
#include "experiments/run/result.hpp"

namespace mfasp {

double seconds_until_due(double time_limit) {
  constexpr double least_allowance = 1;
  constexpr double share_of_limit = 0.05;
  return time_limit + std::max(least_allowance, share_of_limit * time_limit);
}

bool came_late(const RunResult& result) {
  if (!result.cost) return false;
  if (result.late) return *result.late;

  // A block graph earns more time by the size of its file, which a table does not have.
  if (form_of_graph_file(result.file) == Form::blocks) return false;
  return result.seconds && result.time_limit &&
         result.seconds->approximate() > seconds_until_due(result.time_limit->approximate());
}

}  // namespace mfasp
