#include "generators/mkec/sparse.hpp"

#include <algorithm>

#include "core/amount.hpp"
#include "generators/construction.hpp"
#include "generators/mkec/mkec_construction.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {

MkecConstruction sparse_mkec(const Mkec& problem) {
  const auto& [graph, names] = problem.source;
  const Wide m = graph.edge_count();
  const Wide k = problem.k;
  MkecConstruction made{
      .construction = {}, .q = problem.copies.value_or(1), .edges = graph.edges(), .corner = 1};
  while (Wide{made.least_size} * (made.least_size - 1) / 2 < k) ++made.least_size;
  const Wide t = made.q;

  Construction& construction = made.construction;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    construction.add(names[v], Shape::independent, t);
  }
  const Range partners = construction.add("partners", Shape::independent, m - k);
  if (partners.size > 0) construction.groups.back().alike = false;
  made.first_triangle = partners.first + partners.size;
  Wide at = 0;
  for (const auto [u, v] : made.edges) {
    // Its first corner is the port, so the corners are not interchangeable as a clique's are.
    const Range triangle = construction.add(names[u] + "-" + names[v], Shape::cycle, 3);
    construction.joins.push_back({triangle, {t * u, t}});
    construction.joins.push_back({triangle, {t * v, t}});
    const Wide first = std::max<Wide>(0, at - k);
    const Wide end = std::min(at + 1, partners.size);
    ++at;
    if (first < end) {
      construction.joins.push_back({{triangle.first, 1}, {partners.first + first, end - first}});
    }
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) construction.tie_cliques({t * v, t}, 2 * t + 5);
  return made;
}

}  // namespace mfasp
