// The file of a block graph, as docs/blocks.md describes it.
#pragma once

#include <string_view>

#include "io/bytes/output.hpp"
#include "io/text/input.hpp"
#include "mfasp/block_graph.hpp"

namespace mfasp {

/// The first word of the file.
inline constexpr std::string_view block_file_magic = "mfasp-blocks";

[[nodiscard]] BlockGraph read_blocks(Input& input);
void write_blocks(Output& output, const BlockGraph& graph);

}  // namespace mfasp
