#include "io/graphs/dimacs.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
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

namespace {

/// Some colouring benchmarks count each edge twice and list it once, and so does a file that is cut
/// in half. The benchmarks list their edges in order and get to the last vertices.
bool counts_twice(std::uint64_t declared, const Entries& entries, const Graph& graph,
                  std::optional<Vertex> last_in_order) {
  const Vertex n = graph.vertex_count();
  return last_in_order && declared == 2 * graph.edge_count() && graph.edge_count() > 0 &&
         entries.edges.entries() == graph.edge_count() && graph.degree(n - 1) > 0 &&
         4 * (std::uint64_t{*last_in_order} + 1) >= 3 * std::uint64_t{n};
}

}  // namespace

bool is_set_problem(std::string_view problem) { return among(problem, {"hs", "cnf", "wcnf"}); }

void read_dimacs(Input& input, const GraphSink& sink) {
  Words words = header_line_of(input, "problem line, 'p edge VERTICES EDGES'", "p");
  const std::string problem = lower_case(words.next());
  if (is_set_problem(problem)) input.fail("'p " + problem + "' announces no graph");
  const std::uint64_t n = words.count(input, "vertices", limits::vertices);
  const std::uint64_t m = words.count(input, "edges", limits::edges);
  words.finish(input, "the problem line");
  const std::size_t header_line = input.line_number();

  Entries entries;
  std::size_t vertex_values = 0;
  Vertex last = 0;
  bool in_order = among(problem, {"edge", "edges", "col"});
  while (next_data_line(input, words)) {
    if (!is_digit(words.rest()[0])) {
      const std::string_view kind = words.next();
      if (kind == "n" || kind == "v") {
        ++vertex_values;
        continue;
      }
      if (kind == "a") {
        ++entries.directed;
      } else if (kind != "e" && kind != "E") {
        input.fail(kind == "p" ? "a second problem line"
                               : "expected an edge, 'e U V', but found " + in_quotes(kind));
      }
    }

    const Vertex u = words.index(input, "vertex", n);
    in_order = in_order && last <= u;
    last = u;
    const Vertex v = words.index(input, "vertex", n);
    entries.edges.add(u, v);
    if (words.done()) continue;
    const std::string_view weight = words.next();
    if (!is_number(weight)) input.fail("an edge has two vertices and at most a weight");
    words.finish(input, "the edge and its weight");
    entries.weigh(input, {u, v}, weight);
  }

  if (vertex_values > 0) input.ignore(counted(vertex_values, "vertex weight"));
  Graph graph = entries.finish(input, n, header_line);
  if (counts_twice(m, entries, graph, in_order ? std::optional(last) : std::nullopt)) {
    input.note(
        "the header counts twice as many edges as are listed; took it to count both directions, "
        "though half of the file may be missing");
  } else {
    entries.check_count(input, m, graph);
  }
  sink({std::move(graph)});
}

void write_dimacs(Output& output, const EdgeStream& stream, const Names& names) {
  output.write(concat("p edge ", stream.vertex_count, ' ', stream.edge_count, '\n'));
  write_edges(output, stream, {"e "}, names);
}

void write_pace(Output& output, const EdgeStream& stream, const Names& names) {
  output.write(concat("p tw ", stream.vertex_count, ' ', stream.edge_count, '\n'));
  write_edges(output, stream, {""}, names);
}

}  // namespace mfasp
