#include "io/graphs/nauty.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/edge_stream.hpp"
#include "core/graph_builder.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/entries.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

/// A character is this plus its six bits.
constexpr char bias = 63;

/// The number of vertices takes one character, or three after "~", or six after "~~".
struct SizeField {
  std::string_view mark;
  unsigned characters;
  /// The first number that does not fit.
  std::uint64_t bound;
};
constexpr SizeField size_fields[]{
    {"", 1, 63}, {"~", 3, 258'048}, {"~~", 6, std::uint64_t{1} << 36}};

/// The number that `count` bits spell, from bit `at` of the text on.
std::uint64_t bits_of(std::string_view text, std::uint64_t at, std::uint64_t count) {
  std::uint64_t value = 0;
  for (; count > 0; --count, ++at) {
    value = value << 1 | (static_cast<unsigned>(text[at / 6] - bias) >> (5 - at % 6) & 1U);
  }
  return value;
}

std::uint64_t take_size(const Input& input, std::string_view& text) {
  SizeField field = size_fields[0];
  for (const SizeField& longer : size_fields) {
    if (text.starts_with(longer.mark)) field = longer;
  }
  const std::size_t marks = field.mark.size();
  const std::size_t length = field.characters;
  if (text.size() < marks + length) input.fail("the line ends inside the number of vertices");
  const std::uint64_t n = bits_of(text, 6 * marks, 6 * length);
  if (n > limits::vertices) {
    input.fail(concat("the graph declares ", n, " vertices; the limit is ", limits::vertices));
  }
  text.remove_prefix(marks + length);
  return n;
}

unsigned bits_per_vertex(std::uint64_t n) {
  return n == 0 ? 0 : static_cast<unsigned>(std::bit_width(n - 1));
}

void read_dense(const Input& input, std::string_view text, std::uint64_t n, GraphBuilder& edges) {
  const std::uint64_t expected = n == 0 ? 0 : (n * (n - 1) / 2 + 5) / 6;
  if (text.size() != expected) {
    input.fail(concat("graph6 on ", n, " vertices needs ", expected,
                      " characters after the size, but has ", text.size()));
  }
  Vertex u = 0;
  Vertex v = 1;
  for (const char c : text) {
    for (int bit = 5; bit >= 0 && v < n; --bit) {
      if (((c - bias) >> bit & 1) != 0) edges.add(u, v);
      ++u;
      if (u == v) {
        u = 0;
        ++v;
      }
    }
  }
}

void read_sparse(const Input& input, std::string_view text, std::uint64_t n, GraphBuilder& edges) {
  const unsigned width = bits_per_vertex(n);
  const std::uint64_t end = 6 * text.size();
  for (std::uint64_t v = 0, at = 0; at < end; at += 1 + width) {
    // Padding fills the last character only. Anything longer that is no edge is damage.
    const bool padding = end - at < 6;
    if (end - at <= width || v >= n) {
      if (padding) return;
      input.fail("the sparse6 line ends inside an edge, or names a vertex out of range");
    }
    v += bits_of(text, at, 1);
    const std::uint64_t x = bits_of(text, at + 1, width);
    if ((x >= n || v >= n) && !padding) input.fail("the sparse6 line names a vertex out of range");
    if (x > v) {
      v = x;
    } else if (v < n) {
      edges.add(static_cast<Vertex>(x), static_cast<Vertex>(v));
    }
  }
}

}  // namespace

void read_nauty(Input& input, const GraphSink& sink) {
  std::optional<NamedGraph> last;
  // Only sparse6, a header or a size of several characters can start a very long line.
  const auto longest = [&] {
    return input.peek(1).substr(0, 1).find_first_of(":>~") == 0 ? limits::document_bytes
                                                                : limits::line_bytes;
  };
  for (std::string_view line; input.next_line(line, longest());) {
    line = trim(line);
    for (const std::string_view header : {">>graph6<<", ">>sparse6<<"}) {
      if (line.starts_with(header)) line.remove_prefix(header.size());
    }
    if (line.empty() || starts_comment(line)) continue;

    const bool changes = line[0] == ';';
    if (changes && !last) input.fail("incremental sparse6 must start with a whole graph");
    if (line[0] == '&') input.fail("this is digraph6", "nauty's underlyingg makes graph6 of it");
    const bool sparse = changes || line[0] == ':';
    if (sparse) line.remove_prefix(1);
    for (const char c : line) {
      if (c < bias || c > '~') {
        input.fail("graph6 and sparse6 have no character " + in_quotes({&c, 1}));
      }
    }

    const std::uint64_t n = changes ? last->graph.vertex_count() : take_size(input, line);
    Entries entries;
    if (sparse) {
      read_sparse(input, line, n, entries.edges);
    } else {
      read_dense(input, line, n, entries.edges);
    }
    Graph graph = entries.finish(input, n, input.line_number());
    if (changes) {
      std::vector<Edge> edges;
      std::ranges::set_symmetric_difference(last->graph.edges(), graph.edges(),
                                            std::back_inserter(edges));
      graph = Graph(graph.vertex_count(), edges);
    }

    // Only a graph that the next line may change is copied.
    const std::string_view next = input.peek(64);
    const bool needed = !next.empty() && next[0] != ':' && (next[0] < bias || next[0] > '~');
    last = NamedGraph{needed ? graph : Graph()};
    sink({std::move(graph), Names(0)});
  }
  if (!last) input.fail("there is no graph in the file");
}

void write_sparse6(Output& output, const EdgeStream& stream, const Names& /*names*/) {
  const Graph graph = collect(stream);
  const Vertex n = graph.vertex_count();
  const SizeField& field =
      *std::ranges::find_if(size_fields, [&](const SizeField& one) { return n < one.bound; });
  std::string text = concat(':', field.mark);
  unsigned used = 0;

  const auto put = [&](std::uint64_t value, unsigned count) {
    for (; count-- > 0; used = (used + 1) % 6) {
      if (used == 0) text += bias;
      text.back() =
          static_cast<char>(text.back() + static_cast<int>((value >> count & 1) << (5 - used)));
    }
  };
  put(n, 6 * field.characters);

  const unsigned width = bits_per_vertex(n);
  Vertex current = 0;
  for (Vertex v = 0; v < n; ++v) {
    for (const Vertex u : graph.neighbours(v)) {
      if (u > v) break;
      if (v > current + 1) {
        put(1, 1);
        put(v, width);
      }
      put(v == current + 1 ? 1 : 0, 1);
      put(u, width);
      current = v;
    }
  }

  // Padding of all ones would here read as a loop on the last vertex.
  if (used != 0 && 6 - used > width && current + 2 == n && std::has_single_bit(n)) put(0, 1);
  while (used != 0) put(1, 1);
  output.write(text + '\n');
}

}  // namespace mfasp
