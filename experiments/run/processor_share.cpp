#include "experiments/run/processor_share.hpp"

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/run/result.hpp"

namespace mfasp {

std::optional<std::string> processor_warning(const std::vector<RunResult>& results) {
  // A shorter run may spend most of its time on starting up.
  constexpr double shortest_judged = 0.5;

  std::map<std::string, std::size_t> starved_runs;
  for (const RunResult& result : results) {
    if (!result.seconds || !result.cpu_seconds) continue;
    const double seconds = result.seconds->approximate();
    if (seconds >= shortest_judged && result.cpu_seconds->approximate() < seconds / 2) {
      ++starved_runs[result.solver];
    }
  }
  if (starved_runs.empty()) return std::nullopt;

  std::vector<std::string> solvers;
  for (const auto& [solver, runs] : starved_runs) {
    solvers.push_back(concat(in_quotes(solver), " in ", counted(runs, "run")));
  }
  return concat("the processor time was under half the wall-clock time for ", join(solvers, ", "),
                "; unless these solvers wait by design, the machine was overloaded");
}

}  // namespace mfasp
