// Edges as a table with the columns Source and Target. The front door reads it as any other table.
#pragma once

#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// With tabs if the file is named .tsv, and else with commas.
void write_edge_table(Output& output, const EdgeStream& stream, const Names& names);

}  // namespace mfasp
