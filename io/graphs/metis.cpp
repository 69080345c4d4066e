// A blank line is an isolated vertex, but editors add and strip such lines. Since every edge is
// listed from both ends, the lines that are not blank belong, in order, to the vertices that are
// mentioned. That reading is used when the counts agree, and symmetry then confirms it.
#include "io/graphs/metis.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/choice.hpp"
#include "core/edge_stream.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/edge_weights.hpp"
#include "io/graphs/entries.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

struct Header {
  std::uint64_t n = 0;
  std::uint64_t m = 0;
  std::uint64_t leading = 0;
  bool edge_weights = false;
  std::size_t line = 0;

  [[nodiscard]] std::string vertices() const { return counted(n, "vertex", "vertices"); }
};

Header read_header(Input& input) {
  Words words = header_line_of(input, "METIS header, 'VERTICES EDGES'");
  Header header;
  header.n = words.count(input, "vertices", limits::vertices);
  header.m = words.count(input, "edges", limits::edges);
  const std::uint64_t fmt = words.done() ? 0 : words.number(input, "fmt");
  if (fmt > 111 || fmt / 10 % 10 > 1 || fmt % 10 > 1) {
    input.fail(concat("fmt ", fmt, " is not one of METIS's, which have three digits 0 or 1"));
  }
  const std::uint64_t ncon = words.done() ? 1 : words.number(input, "ncon");
  words.finish(input, "the METIS header");
  header.leading = fmt / 100 + fmt / 10 % 10 * std::max<std::uint64_t>(ncon, 1);
  header.edge_weights = fmt % 10 == 1;
  header.line = input.line_number();
  return header;
}

struct Lines {
  Lists neighbours;
  std::vector<std::size_t> line;
  /// Each row's vertex, if blank lines are counted as they stand.
  std::vector<std::uint64_t> position;
  std::uint64_t count = 0;
  /// One for each neighbour, if the input keeps weights.
  std::vector<std::string> weights;
};

std::string_view next_weight(const Input& input, Words& words) {
  const std::string_view word = words.next();
  if (!is_number(word)) {
    input.fail(word.empty() ? "the line lacks a weight that fmt announces"
                            : "weight " + in_quotes(word) + " is not a number");
  }
  return word;
}

Lines read_rows(Input& input, const Header& header) {
  Lines rows;
  for (std::string_view line; input.next_line(line);) {
    Words words(line);
    if (is_comment_line(line) || (words.done() && header.leading > 0)) continue;
    ++rows.count;
    if (words.done()) continue;
    if (rows.line.size() == header.n) {
      input.fail("there are more lines than the header's " + header.vertices());
    }
    for (std::uint64_t at = 0; at < header.leading; ++at) next_weight(input, words);
    while (!words.done()) {
      rows.neighbours.add(words.index(input, "vertex", header.n));
      if (!header.edge_weights) continue;
      const std::string_view weight = next_weight(input, words);
      if (input.weights != nullptr) rows.weights.emplace_back(weight);
    }
    rows.neighbours.close();
    rows.line.push_back(input.line_number());
    rows.position.push_back(rows.count - 1);
  }
  return rows;
}

void place_rows(const Input& input, const Header& header, Lines& rows) {
  check_declared(input, header.line, header.n, rows.neighbours.total() + rows.line.size(),
                 "vertices");
  if (header.leading == 0) {
    Choice mentioned(header.n, 0);
    for (Index row = 0; row < rows.neighbours.size(); ++row) {
      for (const Vertex v : rows.neighbours[row]) mentioned[v] = 1;
    }
    if (const auto vertices = members_of(mentioned); vertices.size() == rows.position.size()) {
      rows.position.assign(vertices.begin(), vertices.end());
      return;
    }
  }
  if (rows.count < header.n) input.fail_short(rows.count, header.vertices());
  if (!rows.position.empty() && rows.position.back() >= header.n) {
    input.fail_at(rows.line.back(), "there are more lines than the header's " + header.vertices());
  }
}

/// Fails unless every edge is listed from both ends. `row_of` has each vertex's row, or no_index.
void check_symmetry(const Input& input, const Lines& rows, const std::vector<Index>& row_of,
                    const Graph& graph) {
  const auto one_sided = [&](Vertex u, Vertex v) {
    input.fail_at(rows.line[row_of[u]], concat("vertex ", u + 1, " lists ", v + 1, ", but ", v + 1,
                                               " does not list ", u + 1));
  };
  std::vector<Vertex> listed_by(graph.vertex_count(), no_vertex);
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    if (row_of[u] != no_index) {
      for (const Vertex v : rows.neighbours[row_of[u]]) {
        if (v < u && !graph.has_edge(u, v)) one_sided(u, v);
        listed_by[v] = u;
      }
    }
    for (const Vertex v : graph.neighbours(u)) {
      if (listed_by[v] != u) one_sided(v, u);
    }
  }
}

}  // namespace

void read_metis(Input& input, const GraphSink& sink) {
  const Header header = read_header(input);
  Lines rows = read_rows(input, header);
  place_rows(input, header, rows);

  Entries entries;
  std::vector<Index> row_of(header.n, no_index);
  auto weight = rows.weights.begin();
  for (Index row = 0; row < rows.neighbours.size(); ++row) {
    const auto u = static_cast<Vertex>(rows.position[row]);
    row_of[u] = row;
    for (const Vertex v : rows.neighbours[row]) {
      if (u <= v) entries.edges.add(u, v);
      if (weight != rows.weights.end()) input.weights->add_value(rows.line[row], {u, v}, *weight++);
    }
  }
  if (header.edge_weights) entries.weighted = entries.edges.entries();
  if (header.leading > 0) input.ignore("the vertex weights");
  Graph graph = entries.finish(input, header.n, header.line);

  check_symmetry(input, rows, row_of, graph);
  // Symmetry has shown that nothing is missing, so a header may count both directions.
  if (header.m > 0 && header.m == 2 * graph.edge_count()) {
    input.note("took the header to count each edge in both directions");
  } else {
    entries.check_count(input, header.m, graph);
  }
  sink({std::move(graph)});
}

void write_metis(Output& output, const EdgeStream& stream, const Names& names) {
  const Graph graph = collect(stream);
  output.write(concat("% METIS graph\n", graph.vertex_count(), ' ', graph.edge_count(), '\n'));
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    std::string line;
    for (const Vertex v : graph.neighbours(u)) line += (line.empty() ? "" : " ") + names[v];
    output.write(line + '\n');
  }
}

}  // namespace mfasp
