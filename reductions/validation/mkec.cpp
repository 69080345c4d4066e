// Minimum k-Edge Coverage as a source.
#include "reductions/maps.hpp"
#include "reductions/mkec/mkec_source.hpp"
#include "reductions/validation/oracles.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {

SourceProblem mkec_problem() {
  SourceProblem problem = problem_on_graphs();
  problem.name = "mkec";
  problem.takes_k = true;
  problem.optimum = [](const Source& source, const Stop& stop) -> std::optional<Fraction> {
    const Graph graph = graph_of(source);
    if (source.n <= most_brute_forced) return oracle::mkec(graph, source.k);
    return mkec_search(graph, source.k).exact_optimum(stop);
  };
  problem.fault = [](const Source& source, const Members& members) -> std::optional<std::string> {
    if (!members.empty() && members.back() >= source.n)
      return concat("there is no vertex ", members.back());
    const Choice in = marks_of(members, source.n);
    const auto spanned = std::ranges::count_if(
        source.edges, [&](Edge edge) { return in[edge.u] != 0 && in[edge.v] != 0; });
    if (spanned >= source.k) return std::nullopt;
    return concat("the vertices span ", spanned, " of the ", source.k, " edges that are needed");
  };
  return problem;
}

}  // namespace mfasp
