#include "generators/mkec/mkec_construction.hpp"

#include "core/index.hpp"
#include "core/text.hpp"
#include "generators/mkec/sparse.hpp"
#include "generators/mkec/universal_triangles.hpp"
#include "mfasp/error.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {

MkecConstruction construct(const Mkec& problem) {
  const auto& [graph, names] = problem.source;
  if (!names.fits(graph.vertex_count())) throw InputError("the graph needs one name a vertex");
  if (problem.k < 1 || problem.k > graph.edge_count() || problem.k >= no_index) {
    throw InputError(concat("k must be from 1 to the number of edges, ", graph.edge_count(),
                            ", but is ", problem.k));
  }
  if (problem.copies == 0U) throw InputError("--copies must be at least 1");

  return problem.variant == MkecVariant::sparse ? sparse_mkec(problem)
                                                : with_universal_triangles(problem);
}

}  // namespace mfasp
