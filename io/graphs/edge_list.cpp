#include "io/graphs/edge_list.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/edge_stream.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "io/bytes/extension.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/edge_table.hpp"
#include "io/graphs/edge_weights.hpp"
#include "io/graphs/entries.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/graphs/write_edges.hpp"
#include "io/limits.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/first_lines.hpp"
#include "io/text/input.hpp"
#include "io/text/name_table.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/suspect_names.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

/// What the comments above the first edge say.
struct Preamble {
  std::optional<std::uint64_t> vertices;
  std::optional<std::uint64_t> edges;
  bool konect = false;
  bool bipartite = false;
  bool directed = false;
  /// A count that may be either.
  std::optional<std::uint64_t> unnamed;
  std::size_t line = 0;

  void read(const Input& input, std::string_view comment) {
    const std::string text =
        lower_case(comment.substr(std::min(comment.find_first_not_of("#%/ \t"), comment.size())));
    const auto words = words_of(text);
    if (words.empty()) return;
    if (words[0] == "sym" || words[0] == "asym" || words[0] == "bip") {
      konect = true;
      bipartite = words[0] == "bip";
    } else if (konect && words.size() == 3 && is_digits(words[0]) && is_digits(words[1])) {
      edges = parse_unsigned(words[0]);
      if (!bipartite) vertices = parse_unsigned(words[1]);
      line = input.line_number();
    }
    directed = directed || words[0] == "asym" || words[0] == "directed";
    for (const auto& [label, count] :
         {std::pair("nodes:", &vertices), std::pair("edges:", &edges)}) {
      const std::size_t at = text.find(label);
      if (at == std::string::npos || (!text.starts_with("nodes:") && !text.starts_with("edges:"))) {
        continue;
      }
      *count = parse_unsigned(Words(std::string_view(text).substr(at + 6)).next());
      line = input.line_number();
    }
  }
};

/// The graph with the isolated vertices that its header declares. They have no names, so this is
/// possible only if the others are numbers, counted from 0 or from 1.
std::optional<NamedGraph> with_isolated(const Input& input, const Graph& graph,
                                        const NameTable& names, std::uint64_t declared) {
  const Index first = names.find("0") == no_index ? 1 : 0;
  std::vector<Vertex> number;
  for (Index at = 0; at < names.size(); ++at) {
    const auto value = parse_unsigned(names[at]);
    if (!value || *value - first >= declared || std::to_string(*value) != names[at]) {
      return std::nullopt;
    }
    number.push_back(static_cast<Vertex>(*value - first));
  }
  if (input.weights != nullptr) input.weights->renumber(number);
  std::vector<Edge> edges = graph.edges();
  for (Edge& edge : edges) edge = {number[edge.u], number[edge.v]};
  return NamedGraph{Graph(static_cast<Vertex>(declared), edges), Names(first)};
}

/// The graph, once the number of its vertices is the one that was declared.
NamedGraph with_declared_vertices(const Input& input, const Preamble& preamble, Graph graph,
                                  NameTable names) {
  const std::uint64_t declared = preamble.vertices.value_or(names.size());
  if (declared == names.size()) return {std::move(graph), std::move(names).take()};

  if (declared > names.size()) {
    check_declared(input, preamble.line, declared, names.size(), "vertices");
    if (auto whole = with_isolated(input, graph, names, declared)) return std::move(*whole);
  }
  input.fail_at(preamble.line,
                concat("the header declares ", counted(declared, "vertex", "vertices"),
                       ", but the edges name ", names.size()),
                "use --format edgelist to ignore it");
}

/// Hands over the weight in the line of an edge.
void keep_weight(const Input& input, std::string_view line, Edge edge) {
  EdgeWeights& weights = *input.weights;
  if (weights.column < 2) input.fail("the first two columns hold the ends, and no weights");
  Words words(line);
  for (std::size_t at = 0; at < weights.column; ++at) words.next();
  if (words.done()) return;

  if (words.rest()[0] == '{') {
    weights.add_cell(input.line_number(), edge, words.rest());
  } else if (weights.by_column) {
    weights.add_cell(input.line_number(), edge, words.next());
  }
}

/// A list that is `checked` must have lines of about one width, and the counts that it declares.
NamedGraph read_list(Input& input, bool checked, Preamble preamble, std::size_t first_width = 0) {
  constexpr std::size_t widest_edge = 4;  // two ends, a weight and a time
  Entries entries;
  NameTable names;
  const bool c_comments = checked && numbers_with_c_comments(first_lines(input));
  for (std::string_view line; input.next_line(line);) {
    Words words(line);
    if (words.done()) {
      refuse_error_cell(input, line);
      if (entries.edges.entries() == 0) preamble.read(input, line);
      continue;
    }

    const std::string_view u = words.next();
    if (c_comments && u == "c") continue;
    const std::string_view v = words.next();
    if (v.empty()) {
      input.fail("an edge needs two names, but this line has only " + in_quotes(u),
                 "it may stand alone (--missing)");
    }

    std::size_t width = 2;
    if (!words.done()) ++entries.weighted;
    while (!words.done() && is_digits(words.next())) ++width;
    if (first_width == 0) first_width = width;
    if (checked && width > std::max(first_width, widest_edge)) {
      input.fail(concat("this line has ", width, " numbers and the first had ", first_width,
                        ", unlike an edge list"),
                 "use --format edgelist to read two columns anyway");
    }

    const Vertex from = preamble.bipartite ? names.add(concat("left ", u)) : names.add(u);
    const Vertex to = preamble.bipartite ? names.add(concat("right ", v)) : names.add(v);
    entries.edges.add(from, to);
    if (input.weights != nullptr) keep_weight(input, line, {from, to});
  }

  note_suspect_names(input, names);
  if (preamble.directed) entries.directed = entries.edges.entries();
  if (preamble.bipartite) {
    input.note("named the two sides of this bipartite network 'left N' and 'right N'");
  }
  Graph graph = entries.finish(input, names.size(), preamble.line);
  if (!checked) return {std::move(graph), std::move(names).take()};

  if (preamble.edges) entries.check_count(input, *preamble.edges, graph);
  if (preamble.unnamed) {
    if (*preamble.unnamed != names.size()) entries.check_exact_count(input, *preamble.unnamed);
    input.note("took the first line for a count");
  }
  return with_declared_vertices(input, preamble, std::move(graph), std::move(names));
}

}  // namespace

void read_edge_list(Input& input, const GraphSink& sink) { sink(read_list(input, false, {})); }

NamedGraph read_checked_edge_list(Input& input, std::size_t width) {
  return read_list(input, true, {}, width);
}

void read_counted_list(Input& input, const GraphSink& sink) {
  Words words = header_line_of(input, "line 'VERTICES EDGES'");
  Preamble preamble;
  preamble.line = input.line_number();
  preamble.vertices = words.count(input, "vertices", limits::vertices);
  if (words.done()) {
    const std::vector<std::string_view> below = first_lines(input);
    words = Words();
    if (!below.empty() && words_of(below[0]).size() == 1) next_data_line(input, words);
  }
  if (words.done()) {
    preamble.unnamed = std::exchange(preamble.vertices, std::nullopt);
  } else {
    preamble.edges = words.count(input, "edges", limits::edges);
  }
  words.finish(input, "the two counts");
  sink(read_list(input, true, preamble));
}

void write_edge_list(Output& output, const EdgeStream& stream, const Names& names) {
  const bool tabs = extension_of(output.path()) == "tsv";
  // A spreadsheet opens a .tsv, and only the table's rules keep it from running a name.
  for (Vertex v = 0; tabs && !names.numbered() && v < stream.vertex_count; ++v) {
    if (looks_like_formula(names[v]) || names[v].starts_with('"')) {
      write_edge_table(output, stream, names);
      return;
    }
  }

  output.write(concat("# Edges: ", stream.edge_count, '\n'));
  write_edges(output, stream, {"", tabs ? "\t" : " "}, names);
}

}  // namespace mfasp
