// The file that holds the graph of a corpus's instance.
#pragma once

#include <string>

#include "core/any_graph.hpp"

namespace mfasp {

/// As in "instances/0123456789ab.col".
[[nodiscard]] std::string graph_file(const std::string& stem, Form form);
/// The form that a file of this name has.
[[nodiscard]] Form form_of_graph_file(const std::string& file);

/// The files that we write are read strictly. A manifest of a user's own may name any other format.
[[nodiscard]] AnyGraph read_instance_graph(const std::string& path);

}  // namespace mfasp
