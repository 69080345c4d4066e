// Theorem 2. Price each component K at f(K), what exposing it alone costs with its Tutte neighbours
// paid for. Match the Tutte set to the dearest components and expose the other r. Without singleton
// components the optimum is at least r - 1 + the largest exposed f(K) (Lemma 23), and the result
// costs at most the optimum's square (Lemma 25).
#include "solver/algorithms/opt_approx.hpp"

#include <algorithm>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/algorithms/problem.hpp"
#include "solver/contracted.hpp"
#include "solver/exposure.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

Outcome solve_opt_approx(const Problem& problem) {
  const Counts& counts = problem.counts;
  if (const Amount singletons = counts.components - counts.nontrivial; singletons > 0) {
    throw InputError(concat("opt-approx needs a Gallai-Edmonds decomposition without singleton "
                            "components, and this "
                            "graph has ",
                            singletons),
                     "use --algorithm heuristic or auto");
  }

  ExposureFinder finder(problem.quotient, Tutte::paid);
  std::vector<Exposure> exposures;
  std::vector<Amount> f;
  for (Index at = 0; at < problem.quotient.decomposition.components.size(); ++at) {
    exposures.push_back(finder.cheapest(at, problem.stop).value_or(Exposure{unreachable, {}}));
    f.push_back(exposures.back().surplus + 1);
  }

  Outcome result;
  Amount dearest = 0;
  for (const auto [at, count] : Contracted(problem.quotient).exposed_by_heaviest(f)) {
    ensure(!exposures[at].zeros.empty(), "barred components can be matched");
    result.stabilizer.expose(exposures[at].zeros, count);
    dearest = std::max(dearest, f[at]);
  }

  if (counts.deficiency() > 0 && !problem.stop.requested()) {
    result.lower_bound = Half{2 * (counts.deficiency() - 1) + dearest};
    result.guarantee = {{"lemma_23_bound", to_string(result.lower_bound)}};
  }
  return result;
}

}  // namespace mfasp
