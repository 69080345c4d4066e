#include "io/graphs/graph_sink.hpp"

#include <functional>
#include <optional>
#include <utility>

#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

NamedGraph only_graph(const Input& input, const std::function<void(const GraphSink&)>& read) {
  std::optional<NamedGraph> only;
  read([&](NamedGraph graph) {
    if (only) input.fail("the file holds more than one graph, and only one is wanted here");
    only = std::move(graph);
  });
  return std::move(only).value_or(NamedGraph());
}

}  // namespace mfasp
