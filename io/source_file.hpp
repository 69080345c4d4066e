// A file that may hold a graph or a set system.
#pragma once

#include <variant>

#include "io/bytes/input.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

[[nodiscard]] std::variant<NamedGraph, SetSystem> read_graph_or_sets(Input& input,
                                                                     const std::string& format);

}  // namespace mfasp
