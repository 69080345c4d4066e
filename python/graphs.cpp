#include "python/graphs.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <tuple>
#include <vector>

#include "mfasp/block_graph.hpp"
#include "mfasp/decomposition.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "python/casters.hpp"  // IWYU pragma: keep
#include "python/gil.hpp"

namespace mfasp::python {
namespace {

using Label = std::int64_t;
/// Two for each edge.
using Ends = std::span<const Label>;

/// Numbers the labels that occur, in ascending order. It finds a label's number in a table if the
/// labels lie close together, and else by a search in their list.
class Numbering {
 public:
  /// There must be some end.
  explicit Numbering(Ends ends) : least_(std::ranges::min(ends)) {
    constexpr std::size_t most_entries_an_end = 4;
    const std::uint64_t last = offset(std::ranges::max(ends));
    if (last < most_entries_an_end * ends.size()) {
      fill_table(ends, last + 1);
    } else {
      labels_.assign(ends.begin(), ends.end());
      std::ranges::sort(labels_);
      labels_.erase(std::unique(labels_.begin(), labels_.end()), labels_.end());
    }
    if (labels_.size() >= no_vertex) throw InputError("the graph has over 2^32 - 2 vertices");
  }

  [[nodiscard]] const std::vector<Label>& labels() const { return labels_; }

  [[nodiscard]] Vertex vertex(Label label) const {
    if (!table_.empty()) return table_[offset(label)];
    return static_cast<Vertex>(std::ranges::lower_bound(labels_, label) - labels_.begin());
  }

 private:
  /// Unsigned, since the difference of two labels may not fit a label.
  [[nodiscard]] std::uint64_t offset(Label label) const {
    return static_cast<std::uint64_t>(label) - static_cast<std::uint64_t>(least_);
  }

  void fill_table(Ends ends, std::size_t size) {
    table_.assign(size, no_vertex);
    for (const Label label : ends) table_[offset(label)] = 0;

    for (std::size_t at = 0; at < size; ++at) {
      if (table_[at] == no_vertex) continue;
      table_[at] = static_cast<Vertex>(labels_.size());
      labels_.push_back(least_ + static_cast<Label>(at));
    }
  }

  Label least_;
  std::vector<Label> labels_;
  std::vector<Vertex> table_;
};

template <typename VertexOf>
std::vector<Edge> paired(Ends ends, const VertexOf& vertex_of) {
  std::vector<Edge> edges(ends.size() / 2);
  for (std::size_t at = 0; at < edges.size(); ++at) {
    edges[at] = {vertex_of(ends[2 * at]), vertex_of(ends[2 * at + 1])};
  }
  return edges;
}

/// It is valid for as long as the view is.
Ends ends_in(const py::buffer_info& view) {
  const bool is_flat = view.ndim == 1 && (view.size == 0 || view.strides[0] == view.itemsize);
  if (!is_flat || view.itemsize != sizeof(Label) || view.size % 2 != 0) {
    throw py::type_error("expected a flat buffer of pairs of 64-bit integers");
  }
  return {static_cast<const Label*>(view.ptr), static_cast<std::size_t>(view.size)};
}

/// The ends are the numbers of the vertices.
Graph graph_of_numbers(Vertex vertex_count, const py::buffer& buffer) {
  const py::buffer_info view = buffer.request();
  const Ends ends = ends_in(view);

  const Released released;
  return {vertex_count, paired(ends, [](Label number) { return static_cast<Vertex>(number); })};
}

/// The graph on the labels that occur; those in ascending order; and how many edges were loops.
std::tuple<Graph, std::vector<Label>, std::size_t> graph_of_labels(const py::buffer& buffer) {
  const py::buffer_info view = buffer.request();
  const Ends ends = ends_in(view);
  if (ends.empty()) return {};

  const Released released;
  const Numbering numbering(ends);
  const auto edges = paired(ends, [&](Label label) { return numbering.vertex(label); });
  const auto loops = std::ranges::count_if(edges, [](Edge edge) { return edge.u == edge.v; });
  return {Graph(static_cast<Vertex>(numbering.labels().size()), edges), numbering.labels(), loops};
}

py::tuple pickled_blocks(const BlockGraph& graph) {
  std::vector<BlockJoin> joins = graph.runs();
  for (const auto [u, v] : graph.pairs().edges()) joins.push_back({u, v});
  return pickled<BlockGraph>(graph.classes(), joins);
}

Graph expanded(const BlockGraph& graph) { return expand(graph); }

}  // namespace

void bind_graphs(py::module_& module) {
  py::class_<Names>(module, "Names").def(py::init<std::vector<std::string>>());
  py::implicitly_convertible<py::list, Names>();

  py::class_<Graph>(module, "Graph")
      .def(py::init(&graph_of_numbers))
      .def_property_readonly("vertex_count", &Graph::vertex_count)
      .def_property_readonly("edge_count", &Graph::edge_count)
      .def("edges", &Graph::edges)
      .def("decompose", gallai_edmonds, Unlocked());
  module.def("graph_of_ends", graph_of_labels);

  py::class_<BlockGraph>(module, "BlockGraph")
      .def(py::init<std::vector<BlockClass>, const std::vector<BlockJoin>&>())
      .def("__reduce__", pickled_blocks)
      .def("expand", expanded, Unlocked())
      .def("size", &BlockGraph::size);
}

}  // namespace mfasp::python
