// The public face of certificates.
#include "mfasp/certify.hpp"

#include <string>

#include "certificates/certificate.hpp"
#include "core/any_graph.hpp"
#include "core/require.hpp"
#include "generators/construction.hpp"
#include "io/stored/record_file.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"

namespace mfasp {

Certified certify(const NamedGraph& graph, const std::string& folder,
                  const CertifyOptions& options) {
  require(graph.names.fits(graph.graph.vertex_count()), "the graph needs one name a vertex");
  return make_certificate(AnyGraph(graph), folder, options);
}

Certified certify(const Graph& graph, const std::string& folder, const CertifyOptions& options) {
  return make_certificate(AnyGraph(NamedGraph{graph, Names(0)}), folder, options);
}

Certified certify(const Recipe& recipe, const std::string& folder, const CertifyOptions& options) {
  const Maps maps = maps_of(recipe);
  const Record record{.recipe = recipe,
                      .size = size_of(maps.construction),
                      .forced_sets = maps.forced,
                      .ignored = options.ignored};
  return make_certificate(record, folder, options);
}

}  // namespace mfasp
