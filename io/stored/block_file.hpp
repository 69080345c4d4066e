// The file of a block graph, as docs/blocks.md describes it.
#pragma once

#include "io/bytes/input.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/block_graph.hpp"

namespace mfasp {

/// Whether the text is, or is named as, a block graph. `format` is that of --format.
[[nodiscard]] bool holds_block_graph(Input& input, const std::string& format = {});
[[nodiscard]] BlockGraph read_blocks(Input& input);
void write_blocks(Output& output, const BlockGraph& graph);

}  // namespace mfasp
