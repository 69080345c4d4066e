// Files that may hold a graph or a set system.
#pragma once

#include <string>
#include <variant>

#include "io/text/input.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

/// Whether the text says that it holds a set system, or can be nothing else.
[[nodiscard]] bool seems_set_system(Input& input);

/// A set system if the text seems one or is no graph, and otherwise a graph.
[[nodiscard]] std::variant<NamedGraph, SetSystem> read_graph_or_sets(Input& input,
                                                                     const std::string& format);

}  // namespace mfasp
