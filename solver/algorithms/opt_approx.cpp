// Theorem 2. Price each component K at f(K), what exposing it alone costs with its Tutte neighbours
// paid for. Match the Tutte set to the dearest components and expose the other r. Without singleton
// components the optimum is at least r - 1 + the largest exposed f(K) (Lemma 23), and the result
// costs at most the optimum's square (Lemma 25).
#include "core/text.hpp"
#include "solver/algorithms/algorithms.hpp"
#include "solver/algorithms/contracted.hpp"
#include "solver/exposure.hpp"

namespace mfasp {

SolveResult solve_opt_approx(const Problem& problem) {
  const Decomposition& decomposition = problem.decomposition;
  const Index count = decomposition.components.size();
  if (const Index singletons = count - decomposition.nontrivial_count(); singletons > 0) {
    throw InputError(concat(
        "opt-approx needs a Gallai-Edmonds decomposition without singleton components, and this "
        "graph has ",
        singletons, "; use --algorithm heuristic or auto"));
  }
  ExposureFinder finder(problem.graph, decomposition, ExposureFinder::Tutte::paid);
  std::vector<Exposure> exposures;
  std::vector<Amount> f;
  for (Index at = 0; at < count; ++at) {
    exposures.push_back(finder.cheapest_unbarred(at, problem.stop));
    f.push_back(exposures.back().surplus + 1);
  }
  std::vector<Vertex> roots;
  std::vector<Vertex> zeros;
  Amount dearest = 0;
  for (const Index at : Contracted(problem.graph, decomposition).exposed_by_heaviest(f)) {
    roots.push_back(exposures[at].zeros[0]);
    zeros.insert(zeros.end(), exposures[at].zeros.begin(), exposures[at].zeros.end());
    dearest = std::max(dearest, f[at]);
  }
  SolveResult result;
  result.stabilizer =
      stabilizer_exposing(problem.graph, decomposition, roots, cover_around(problem.graph, zeros));
  if (!roots.empty() && !problem.stop.requested()) {
    result.lower_bound = Half{2 * (std::ssize(roots) - 1) + dearest};
    result.guarantee = {{"lemma_23_bound", to_string(result.lower_bound)}};
  }
  return result;
}

}  // namespace mfasp
