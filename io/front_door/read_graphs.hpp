// Graphs in any format, from an input that opened() gave. An empty `format` means: detect it.
#pragma once

#include <functional>
#include <string>

#include "core/any_graph.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stability.hpp"

namespace mfasp {

void read_graphs(Input& input, const std::string& format, const GraphSink& sink);

/// Fails unless the file holds exactly one graph.
[[nodiscard]] NamedGraph read_one_graph(Input& input, const std::string& format = {});

/// That graph with its weights. `weight` names their column or attribute, or is empty.
[[nodiscard]] WeightedGraph read_with_weights(Input& input, const std::string& format,
                                              const std::string& weight);

/// As the first two, but a block graph stays in block form.
void read_any_graphs(Input& input, const std::string& format,
                     const std::function<void(AnyGraph)>& sink);

[[nodiscard]] AnyGraph read_any_graph(Input& input, const std::string& format = {});

}  // namespace mfasp
