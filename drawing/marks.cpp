#include "drawing/marks.hpp"

#include "core/amount.hpp"
#include "core/solution.hpp"
#include "core/text.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/reduced_graph.hpp"
#include "solver/matching.hpp"

namespace mfasp {

Marks::Marks(const ReducedGraph& reduced, const Solution& solution)
    : cover(reduced.map_back(solution).members) {
  const Decomposition& parts = *reduced.decomposed().listed_parts();
  const Stabilizer normal = std::get<Stabilizer>(reduced.decomposed().normalize(solution));
  const Mates mates = mates_of(normal.matching, reduced.graph().listed().vertex_count());

  Amount raised = 0;
  for (const Vertex v : reduced.numbers()) {
    exposed.push_back(mates[v] == no_vertex ? 1 : 0);
    one.push_back(normal.y[v] == Half{2} ? 1 : 0);
    if (parts.part[v] == Part::y) raised += one.back();
  }
  account =
      concat("cost ", to_string(normal.cost()), " = ", to_string(normal.cost() - Half{raised}),
             " for exposing ", counted(parts.deficiency(), "component"), " + ", raised,
             " × ½ for the copies with y = 1");
}

}  // namespace mfasp
