// A file may hold many graphs, so a reader hands each to a function as soon as it is read.
#pragma once

#include <functional>

#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

using GraphSink = std::function<void(NamedGraph)>;

/// Calls `read`, and fails unless it hands over at most one graph.
[[nodiscard]] NamedGraph only_graph(const Input& input,
                                    const std::function<void(const GraphSink&)>& read);

}  // namespace mfasp
