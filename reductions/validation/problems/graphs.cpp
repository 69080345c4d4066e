#include "reductions/validation/problems/graphs.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/text/input.hpp"
#include "mfasp/files.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/graph_kinds.hpp"
#include "reductions/validation/problems/isomorphism.hpp"

namespace mfasp {
namespace {

constexpr Index largest_listed = 9;

Source source_of(const Graph& graph, Index k = 0) {
  return {graph.vertex_count(), graph.edges(), {}, k};
}

bool has(unsigned vertices, Vertex v) { return (vertices >> v & 1) != 0; }

/// Whether a new vertex with these neighbours would have the least degree.
bool has_least_degree(const Graph& graph, unsigned neighbours) {
  const auto degree = static_cast<Index>(std::popcount(neighbours));
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (graph.degree(v) + (has(neighbours, v) ? 1 : 0) < degree) return false;
  }
  return true;
}

/// Every graph is a smaller one with a vertex of least degree added.
Sources shapes(const Sources& smaller, Index size, const Stop& stop) {
  if (size == 1) return {Source{1}};

  IsomorphismClasses classes;
  Sources found;
  for (const Source& before : smaller) {
    stop.throw_if_requested();
    const Graph graph = graph_of(before);
    for (unsigned neighbours = 0; neighbours < 1U << before.n; ++neighbours) {
      if (!has_least_degree(graph, neighbours)) continue;

      std::vector<Edge> edges = before.edges;
      for (Vertex v = 0; v < before.n; ++v) {
        if (has(neighbours, v)) edges.push_back({v, before.n});
      }
      if (classes.is_new(size, edges)) found.push_back(source_of({size, edges}));
    }
  }

  std::ranges::stable_sort(found, {}, [](const Source& one) { return one.edges.size(); });
  return found;
}

/// No edges, a path, a cycle or a tree. Most classes of interest hold one of them.
std::vector<Edge> start_of_growth(Random& random, Index n) {
  enum Start { empty, path, cycle, tree };
  const Start start = random.pick(std::array{empty, path, cycle, tree});
  if (start == empty) return {};

  std::vector<Edge> edges;
  for (Vertex v = 1; v < n; ++v) edges.push_back({start == tree ? random.below(v) : v - 1, v});
  if (start == cycle) edges.push_back({0, n - 1});
  return edges;
}

DrawnSource larger(Random& random, Index beyond, const Where& where) {
  const Index n = largest_listed + beyond;
  const GraphKind kind = any_graph_kind(random);
  Source whole = source_of(kind.draw(random, n));
  if (!where || where(whole)) return {whole, kind.name};

  std::vector<Edge> edges = start_of_growth(random, n);
  if (!where(source_of({n, edges}))) return {whole, kind.name};

  random.shuffle(whole.edges);
  for (const Edge edge : whole.edges) {
    edges.push_back(edge);
    if (!where(source_of({n, edges}))) edges.pop_back();
  }
  return {source_of({n, edges}), grown_kind};
}

/// With a k, each deletion also comes with k lowered by the edges that went, and k alone falls.
Sources deletions(const Source& source) {
  Sources all;
  const auto add = [&](Index n, const std::vector<Edge>& edges) {
    if (n == 0) return;
    if (source.k == 0) all.push_back({n, edges});

    const Index gone = count_of(source.edges) - count_of(edges);
    for (Index less = 0; less <= gone && less < source.k; ++less) {
      if (source.k - less <= edges.size()) all.push_back({n, edges, {}, source.k - less});
    }
  };

  for (Vertex gone = 0; gone < source.n; ++gone) {
    std::vector<Edge> edges;
    for (const auto [u, v] : source.edges) {
      if (u != gone && v != gone) edges.push_back({u > gone ? u - 1 : u, v > gone ? v - 1 : v});
    }
    add(source.n - 1, edges);
  }
  for (const Edge gone : source.edges) {
    std::vector<Edge> edges = source.edges;
    std::erase(edges, gone);
    add(source.n, edges);
  }
  if (source.k > 1) all.push_back({source.n, source.edges, {}, source.k - 1});
  return all;
}

Source checked(const Source& source) { return source_of(source, source.k); }

void write(const std::string& path, const Source& source) { write_graph(path, {graph_of(source)}); }

Source read(Input& input, const std::string& format) {
  return source_of(read_one_graph(input, format).graph);
}

void read_many(Input& input, const std::string& format, const SourceSink& sink) {
  read_graphs(input, format, [&](const NamedGraph& named) { sink(source_of(named.graph)); });
}

}  // namespace

SourceProblem problem_on_graphs() {
  return {.name = {},
          .shapes = shapes,
          .largest_listed = largest_listed,
          .largest_repeated = 4,
          .shape_name = "graph",
          .size_name = "vertices",
          .larger = larger,
          .deletions = deletions,
          .checked = checked,
          .extension = "col",
          .write = write,
          .read = read,
          .read_many = read_many};
}

}  // namespace mfasp
