// The loop that writes the edges, for every format that gives each a line.
#pragma once

#include <string>
#include <string_view>

#include "core/edge_stream.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// How a format writes one edge: the text around and between its two names.
struct EdgePattern {
  std::string_view before;
  std::string_view between = " ";
  std::string_view after = "\n";
  bool larger_first = false;
  std::string (*escaped)(std::string_view) = nullptr;
};

void write_edges(Output& output, const EdgeStream& stream, const EdgePattern& pattern,
                 const Names& names);

}  // namespace mfasp
