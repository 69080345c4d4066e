#include "experiments/claims/statements/densest.hpp"

#include <algorithm>
#include <vector>

#include "core/index.hpp"
#include "core/solution.hpp"
#include "core/text.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/trial.hpp"
#include "experiments/samples.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "reductions/mkec/densest.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/source_search.hpp"
#include "reductions/validation/oracles.hpp"

namespace mfasp {
namespace {

enum class Stabilizers { least, any };

/// The whole chain on a random graph.
void check_chain(Trial& trial, Stabilizers stabilizers) {
  const bool exact = stabilizers == Stabilizers::least;
  const Graph graph = samples::mkec(trial.random, 8).source.graph;
  const Index size = trial.random.between(1, graph.vertex_count());

  // The worst among the stabilizers that the chain asks for.
  Fraction f = 1;
  const Densest found = densest_by(graph, size, Stop(), [&](Index edges, const Stop&) {
    const ReducedGraph reduced = trial.build({Mkec{{graph}, edges}});
    const Solution solution = exact ? solution_of(trial.solve(reduced.graph().listed()).stabilizer)
                                    : trial.any_solution(reduced.graph().listed());
    f = std::max(f, solution.cost() / reduced.maps().cost_of(oracle::mkec(graph, edges)));
    const Members cover = reduced.map_back(solution).members;
    return Attempt{edges, cover, exact ? count_of(cover) : 0};
  });

  trial.about({graph});
  const Index best = oracle::densest(graph, size);
  trial.expect(found.members.size() == size && found.spanned <= best,
               "the result is no choice of K vertices");
  trial.expect(found.spanned == best || (!exact && found.spanned > 0),
               concat("K vertices span ", best, " edges, but the chain finds ", found.spanned));
  if (!exact && found.spanned > 0 && size > 1) {
    trial.expect_at_most(Fraction(best, found.spanned), densest_factor(f * 2, size),
                         concat("at f = ", to_string(f), " the optimum over the edges spanned"));
  }
}

void theorem_1_exact(Trial& trial) {
  trial.repeat(60, [&] { check_chain(trial, Stabilizers::least); });
}

void theorem_1(Trial& trial) {
  trial.repeat(60, [&] { check_chain(trial, Stabilizers::any); });
}

}  // namespace

std::vector<Claim> densest_claims() {
  return {
      {"theorem-1-exact", "Our form of Theorem 1, with least stabilizers",
       "Least stabilizers of a graph's MkEC graphs give the K vertices that span the most edges.",
       theorem_1_exact},
      {"theorem-1", "Our form of Theorem 1, with any stabilizers",
       "Stabilizers of a graph's MkEC graphs within f times the least cost give K vertices whose "
       "edges are within a factor 4f(2fK − 1)/(K − 1) of the most.",
       theorem_1}};
}

}  // namespace mfasp
