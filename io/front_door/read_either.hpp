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

/// Whether converting the input means converting a set system, as the formats and the output's name
/// tell. An empty format is one that the user has not named.
[[nodiscard]] bool converts_set_system(Input& input, const std::string& format,
                                       const std::string& output_path,
                                       const std::string& output_format);

}  // namespace mfasp
