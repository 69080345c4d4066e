// Each name is rendered once, with the text that surrounds it, so an edge costs two short copies.
#include "io/graphs/write_edges.hpp"

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <span>
#include <string>
#include <vector>

#include "core/edge_stream.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

void write_edges(Output& output, const EdgeStream& stream, const EdgePattern& pattern,
                 const Names& names) {
  // Copies of this fixed size compile to single instructions; the excess is overwritten.
  constexpr std::size_t stride = 16;
  std::string labels;
  std::vector<std::size_t> start{0};
  std::size_t longest = 0;
  for (Vertex v = 0; v < stream.vertex_count; ++v) {
    const std::string own = pattern.escaped != nullptr ? pattern.escaped(names[v]) : names[v];
    for (const std::string& label :
         {concat(pattern.before, own, pattern.between), concat(own, pattern.after)}) {
      labels += label;
      start.push_back(labels.size());
      longest = std::max(longest, label.size());
    }
  }
  labels.append(stride, ' ');

  constexpr std::size_t chunk = std::size_t{1} << 18;
  std::string buffer(chunk + 2 * (longest + stride), ' ');
  std::size_t filled = 0;
  stream.send([&](std::span<const Edge> edges) {
    char* const base = buffer.data();
    const char* const text = labels.data();
    const std::size_t* const first = start.data();
    const bool swapped = pattern.larger_first;
    char* out = base + filled;
    const auto put = [&](std::size_t label) {
      const char* from = text + first[label];
      const std::size_t size = first[label + 1] - first[label];
      std::memcpy(out, from, stride);
      if (size > stride) std::memcpy(out, from, size);
      out += size;
    };
    for (const Edge edge : edges) {
      put(2 * std::size_t{swapped ? std::max(edge.u, edge.v) : edge.u});
      put(2 * std::size_t{swapped ? std::min(edge.u, edge.v) : edge.v} + 1);
      if (out < base + chunk) continue;
      output.write({base, out});
      out = base;
    }
    filled = static_cast<std::size_t>(out - base);
  });
  output.write({buffer.data(), filled});
}

}  // namespace mfasp
