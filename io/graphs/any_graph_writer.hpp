// Writing a graph of either form in any format.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/any_graph.hpp"
#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_writer.hpp"

namespace mfasp {

/// A block graph is expanded unless the format holds blocks. Returns warnings about what the format
/// could not hold.
std::vector<std::string> write_any_graph(const GraphWriter& writer, Output& output,
                                         const AnyGraph& graph, std::uint64_t max_edges,
                                         const EdgeProgress& progress = {});

}  // namespace mfasp
