#include "cli/solving.hpp"

#include "cli/console.hpp"
#include "cli/progress_line.hpp"
#include "cli/signals.hpp"
#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/decomposed_graph.hpp"

namespace mfasp::cli {

void watch_over(SolveOptions& options, ProgressLine& progress) {
  options.interrupt = &interrupt_flag();
  options.progress = [&](Half cost, Half bound) {
    progress.show("best cost " + to_string(cost) + ", lower bound " + to_string(bound));
  };
}

AnyResult solve_aloud(const AnyGraph& graph, SolveOptions options) {
  ProgressLine progress("solving");
  watch_over(options, progress);
  const DecomposedGraph decomposed(graph);
  catch_interrupt();
  AnyResult result = decomposed.solve(options);
  notify(result.warnings);
  return result;
}

}  // namespace mfasp::cli
