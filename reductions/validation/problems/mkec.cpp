#include "reductions/validation/problems/mkec.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/validate.hpp"
#include "reductions/mkec/mkec_source.hpp"
#include "reductions/validation/oracles.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/graphs.hpp"

namespace mfasp {
namespace {

std::optional<Fraction> optimum(const Source& source, const Stop& stop) {
  const Graph graph = graph_of(source);
  if (source.n <= most_brute_forced) return oracle::mkec(graph, source.k);
  return mkec_search(graph, source.k).exact_optimum(stop);
}

std::optional<std::string> fault(const Source& source, const std::vector<Index>& vertices) {
  if (!vertices.empty() && vertices.back() >= source.n) {
    return concat("there is no vertex ", vertices.back());
  }

  const Choice in = marks_of(vertices, source.n);
  const auto spanned = std::ranges::count_if(
      source.edges, [&](Edge edge) { return in[edge.u] != 0 && in[edge.v] != 0; });
  if (spanned >= source.k) return std::nullopt;
  return concat("the vertices span ", spanned, " of the ", source.k, " edges that are needed");
}

}  // namespace

SourceProblem mkec_problem() {
  SourceProblem problem = problem_on_graphs();
  problem.name = "mkec";
  problem.takes_k = true;
  problem.optimum = optimum;
  problem.fault = fault;
  return problem;
}

}  // namespace mfasp
