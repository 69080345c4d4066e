#include "io/graphs/pajek.hpp"

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/graphs/entries.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

struct Reader {
  Input& input;
  std::string section{};
  std::uint64_t n = 0;
  std::size_t header_line = 0;
  std::map<Vertex, std::string> labels{};
  Entries entries{};
  bool has_edge_section = false;
  std::uint64_t cell = 0;
  /// In a two-mode network, the matrix has a row for each of these and a column for each other.
  std::uint64_t first_mode = 0;

  [[nodiscard]] std::uint64_t columns() const { return n - first_mode; }
  [[nodiscard]] std::uint64_t cells() const {
    return (first_mode > 0 ? first_mode : n) * columns();
  }

  void end_section() const {
    if (section == "*matrix" && cell != cells()) {
      input.fail(concat("the matrix has ", cell, " of its ", cells(), " entries"));
    }
  }

  void start_section(Words& words) {
    end_section();
    section = lower_case(words.next());
    cell = 0;
    if (section == "*network") return;
    if (section == "*vertices") {
      if (header_line != 0) input.fail("a second *Vertices", "save one network a file");
      n = words.count(input, "vertices", limits::vertices);
      if (!words.done()) first_mode = words.count(input, "vertices of the first mode", n);
      header_line = input.line_number();
    } else if (!among(section, {"*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix"})) {
      input.fail("the section " + in_quotes(section) + " is not part of a network");
    } else if (header_line == 0) {
      input.fail("*Vertices must come first");
    } else {
      has_edge_section = true;
    }
  }

  void read_matrix_row(Words& words) {
    for (; !words.done(); ++cell) {
      const std::string_view value = words.next();
      if (!is_number(value) || cell >= cells()) {
        input.fail("unexpected " + in_quotes(value) + " in the matrix");
      }
      if (value.find_first_of("123456789") == std::string_view::npos) continue;
      const Edge edge{static_cast<Vertex>(cell / columns()),
                      static_cast<Vertex>(first_mode + cell % columns())};
      entries.edges.add(edge.u, edge.v);
      if (value_of(value) != 1 || input.weights != nullptr) entries.weigh(input, edge, value);
    }
  }

  void read_line(Words& words) {
    if (section.empty()) {
      input.note(concat("skipped line ", input.line_number(), " as a title"));
    } else if (section == "*network") {
      input.fail("expected *Vertices");
    } else if (section == "*matrix") {
      read_matrix_row(words);
    } else if (section == "*vertices") {
      read_label(words);
    } else {
      read_edges(words);
    }
  }

  void read_label(Words& words) {
    const Vertex v = words.index(input, "vertex", n);
    const bool is_new = labels.emplace(v, words.next_quoted(input)).second;
    if (!is_new) input.fail(concat("vertex ", v + 1, " is declared twice"));
  }

  void read_edges(Words& words) {
    const Vertex u = words.index(input, "vertex", n);
    const std::size_t before = entries.edges.entries();
    if (section.ends_with("list")) {
      while (!words.done()) entries.edges.add(u, words.index(input, "vertex", n));
    } else {
      const Vertex v = words.index(input, "vertex", n);
      entries.edges.add(u, v);
      if (!words.done()) entries.weigh(input, {u, v}, words.next());
    }
    if (section.starts_with("*arcs")) entries.directed += entries.edges.entries() - before;
  }
};

}  // namespace

void read_pajek(Input& input, const GraphSink& sink) {
  Reader reader{input};
  for (Words words; next_data_line(input, words);) {
    if (words.rest()[0] == '*') {
      reader.start_section(words);
    } else {
      reader.read_line(words);
    }
  }
  reader.end_section();
  if (!reader.has_edge_section) input.fail_truncated("the file ends before any *Edges or *Arcs");

  Graph graph = reader.entries.finish(input, reader.n, reader.header_line);
  std::vector<std::string> labels;
  labels.reserve(reader.labels.size() + 1);
  for (auto& [v, label] : reader.labels) labels.push_back(std::move(label));
  // One empty label stands for all that are missing.
  if (labels.size() < reader.n) labels.emplace_back();
  sink({std::move(graph), labels_or(input, std::move(labels), Names())});
}

}  // namespace mfasp
