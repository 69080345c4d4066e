#include "io/graphs/entries.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/graphs/edge_weights.hpp"
#include "io/text/input.hpp"
#include "io/text/name_table.hpp"
#include "io/text/numeric_lines.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

void Entries::weigh(const Input& input, Edge edge, std::string_view value) {
  ++weighted;
  if (input.weights != nullptr) input.weights->add_value(input.line_number(), edge, value);
}

Graph Entries::finish(Input& input, std::uint64_t vertex_count, std::size_t header_line) const {
  check_declared(input, header_line, vertex_count, 2 * edges.entries(), "vertices");
  Graph graph = edges.build(static_cast<Vertex>(vertex_count));
  const std::size_t repeated = edges.entries() - edges.loops() - graph.edge_count();

  std::vector<std::string> done;
  if (edges.loops() > 0) done.push_back("dropped " + counted(edges.loops(), "loop"));
  if (repeated > 0) done.push_back("merged " + counted(repeated, "repeated or reverse edge"));
  if (directed > 0) done.push_back("ignored " + counted(directed, "direction"));
  if (weighted > 0 && input.weights == nullptr) {
    input.ignored.push_back("ignored the weights or extra values of " +
                            counted(weighted, "entry", "entries"));
    done.push_back(input.ignored.back());
  }
  if (!done.empty()) input.note(join(done, ", "));
  return graph;
}

void Entries::check_count(Input& input, std::uint64_t declared, const Graph& graph) const {
  const std::size_t listed = edges.entries();
  const std::size_t distinct = graph.edge_count();
  const std::size_t loops = edges.loops();
  const bool fits =
      declared == listed - loops || declared == distinct || declared == distinct + loops;
  if (fits) {
    input.note_if_unterminated();
  } else {
    check_exact_count(input, declared);
  }
}

void Entries::check_exact_count(Input& input, std::uint64_t declared) const {
  const std::size_t listed = edges.entries();
  if (declared != listed) {
    input.fail(concat("the header declares ", counted(declared, "edge"), ", but the file lists ",
                      with_commas(std::to_string(listed))),
               listed < declared ? "is it truncated?" : "");
  }
  input.note_if_unterminated();
}

Names labels_or(Input& input, std::vector<std::string> labels, Names otherwise) {
  if (std::ranges::all_of(labels, &std::string::empty)) return otherwise;
  NameTable seen;
  for (const std::string& label : labels) {
    if (!label.empty()) seen.add(label);
  }
  if (seen.size() == labels.size()) return Names(std::move(labels));
  input.note("named the vertices by their ids, since labels are missing or repeated");
  return otherwise;
}

}  // namespace mfasp
