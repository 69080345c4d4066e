// Edge lists: two names a line, and perhaps more columns. SNAP states counts in a comment
// ("# Nodes: 5 Edges: 7"). KONECT does so in its second comment ("% 7 5 5"), and its first says
// whether the two columns number different vertices ("% bip").
#pragma once

#include <cstddef>

#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// The first two words of each line, whatever follows them and whatever the comments count.
void read_edge_list(Input& input, const GraphSink& sink);
/// An edge list that nobody has vouched for: the counts in its comments are checked too, and no
/// line may be much longer than `width` numbers.
[[nodiscard]] NamedGraph read_checked_edge_list(Input& input, std::size_t width = 0);

/// An edge list below its counts: "vertices edges" on one line or on two, or just one of them.
void read_counted_list(Input& input, const GraphSink& sink);

void write_edge_list(Output& output, const EdgeStream& stream, const Names& names);

}  // namespace mfasp
