// DIMACS ("p edge n m", then "e u v") and PACE ("p tw n m", then "u v"). Vertices count from 1.
#pragma once

#include <string_view>

#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// Reads both.
void read_dimacs(Input& input, const GraphSink& sink);

void write_dimacs(Output& output, const EdgeStream& stream, const Names& names);

void write_pace(Output& output, const EdgeStream& stream, const Names& names);

/// Whether the word after "p" announces a set system or a formula.
[[nodiscard]] bool is_set_problem(std::string_view problem);

}  // namespace mfasp
