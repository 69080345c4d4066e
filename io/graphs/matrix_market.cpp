#include "io/graphs/matrix_market.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>

#include "core/edge_stream.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/entries.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/graphs/write_edges.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

void read_matrix_market(Input& input, const GraphSink& sink) {
  constexpr std::size_t banner_bytes = 1024;
  const std::string head = lower_case(input.peek(banner_bytes).substr(0, banner_bytes));
  std::string banner = head.substr(std::min(head.find("matrixmarket"), head.size()));
  banner = banner.substr(0, banner.find('\n'));
  if (banner.find("array") != std::string::npos) {
    input.fail("this is a dense Matrix Market array", "only the coordinate form lists edges");
  }

  Words words = header_line_of(input, "size line, 'ROWS COLUMNS ENTRIES'");
  const std::uint64_t n = words.count(input, "rows", limits::vertices);
  const std::uint64_t columns = words.count(input, "columns", limits::vertices);
  const std::uint64_t declared = words.count(input, "entries", limits::edges);
  words.finish(input, "the size line");
  if (columns != n) {
    input.fail(concat("a graph's matrix is square, but this one is ", n, " by ", columns));
  }
  const std::size_t header_line = input.line_number();

  Entries entries;
  while (next_data_line(input, words)) {
    const Vertex u = words.index(input, "row", n);
    const Vertex v = words.index(input, "column", n);
    entries.edges.add(u, v);
    if (!words.done()) entries.weigh(input, {u, v}, words.next());
    if (input.weights != nullptr) words.finish(input, "the entry, which must be real");
  }
  if (banner.find("general") != std::string::npos) entries.directed = entries.edges.entries();
  Graph graph = entries.finish(input, n, header_line);
  entries.check_exact_count(input, declared);
  sink({std::move(graph)});
}

void write_matrix_market(Output& output, const EdgeStream& stream, const Names& names) {
  output.write(concat("%%MatrixMarket matrix coordinate pattern symmetric\n", stream.vertex_count,
                      ' ', stream.vertex_count, ' ', stream.edge_count, '\n'));
  write_edges(output, stream, {.before = "", .larger_first = true}, names);
}

}  // namespace mfasp
