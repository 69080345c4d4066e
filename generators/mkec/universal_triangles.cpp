#include "generators/mkec/universal_triangles.hpp"

#include <algorithm>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "generators/construction.hpp"
#include "generators/mkec/mkec_construction.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {

MkecConstruction with_universal_triangles(const Mkec& problem) {
  const auto& [graph, names] = problem.source;
  const Wide n = graph.vertex_count();
  const Wide m = graph.edge_count();
  const Wide k = problem.k;
  MkecConstruction made{{}, static_cast<Index>(k), 0, 0, graph.edges()};
  for (Vertex v = 0; v < n; ++v) made.q = std::max(made.q, graph.degree(v));
  made.enough_copies = made.q;
  made.q = problem.copies.value_or(made.q);
  if (problem.variant == MkecVariant::paper) {
    made.padding = static_cast<Index>(std::max<Wide>(0, m - n - k));
  }
  const Wide q = made.q;
  if (q * (n + made.padding) + k < m) {
    throw TooFewCopies(concat("this source needs --copies ", to_string((m - k + n - 1) / n),
                              " or more, since all but k of its triangles are matched to copies"));
  }

  Construction& construction = made.construction;
  for (Vertex v = 0; v < n; ++v) construction.add(names[v], Shape::independent, q);
  const Range padding = construction.add("padding", Shape::independent, q * made.padding);
  made.first_triangle = q * (n + made.padding);
  for (const auto [u, v] : made.edges) {
    const Range triangle = construction.add(names[u] + "-" + names[v], Shape::clique, 3);
    construction.joins.push_back({triangle, {q * u, q}});
    construction.joins.push_back({triangle, {q * v, q}});
    if (made.padding > 0) {
      construction.joins.push_back({triangle, {padding.first, q * made.padding}});
    }
  }
  const Wide universal = made.first_triangle + k - m;
  const Wide first_universal = construction.add("universal", Shape::clique, 3, universal).first;
  construction.joins.push_back({{first_universal, 3 * universal}, {0, made.first_triangle}});
  return made;
}

}  // namespace mfasp
