// Writing a graph of either form in any format.
#pragma once

#include "core/any_graph.hpp"
#include "io/front_door/open.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/graphs/dimacs.hpp"
#include "io/graphs/format_list.hpp"
#include "io/graphs/graph_writer.hpp"
#include "io/sets/format_list.hpp"
#include "io/sets/set_writer.hpp"
#include "io/text/first_lines.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/words.hpp"

namespace mfasp {

/// A block graph is expanded unless the format holds blocks. Returns warnings about what the format
/// could not hold.
std::vector<std::string> write_any_graph(const GraphWriter& writer, Output& output,
                                         const AnyGraph& graph, std::uint64_t max_edges,
                                         const EdgeProgress& progress = {});

}  // namespace mfasp
