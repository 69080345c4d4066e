// Some maximum matching ties every host to its pendant, so hosts and pendants are set aside first.
// The rest keeps its X. A host is in Y if it is adjacent to that X, and its pendant is then in X:
// the host can take the neighbour instead. Otherwise both are in Z.
#include "solver/blocks/block_decomposition.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/blocks/block_graph.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "solver/blocks/class_graph.hpp"
#include "solver/blocks/class_matching.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

void find_components(const Graph& joins, Decomposition& parts) {
  parts.component_of.assign(parts.part.size(), no_index);
  Index count = 0;
  std::vector<Vertex> open;
  for (Vertex start = 0; start < parts.part.size(); ++start) {
    if (parts.part[start] == Part::y) parts.tutte_set.push_back(start);
    if (parts.part[start] != Part::x || parts.component_of[start] != no_index) continue;
    parts.component_of[start] = count;
    if (start < joins.vertex_count()) open.push_back(start);
    while (!open.empty()) {
      const Vertex v = open.back();
      open.pop_back();
      for (const Vertex w : joins.neighbours(v)) {
        if (parts.part[w] != Part::x || parts.component_of[w] != no_index) continue;
        parts.component_of[w] = count;
        open.push_back(w);
      }
    }
    ++count;
  }
  parts.components = Lists::by_label(parts.component_of, count);
}

/// Without Y the components of G[X] are apart from all else. If each is odd, every matching exposes
/// at least as many vertices as they outnumber Y.
void check_tutte_berge(const BlockDecomposition& decomposition, Amount exposed) {
  const Lists& components = decomposition.parts.components;
  for (Index at = 0; at < components.size(); ++at) {
    Amount parity = 0;
    for (const Vertex v : components[at]) parity += decomposition.nodes[v].copies % 2;
    ensure(components[at].size() == 1 || parity % 2 == 1, "the components of G[X] are odd");
  }
  ensure(decomposition.counts().deficiency() == exposed,
         "the matching of classes meets the Tutte-Berge formula");
}

}  // namespace

BlockDecomposition decompose(const BlockGraph& graph) {
  const std::vector<BlockClass>& classes = graph.classes();
  std::vector<Amount> vertices;
  vertices.reserve(classes.size());
  for (const BlockClass& one : classes) {
    vertices.push_back(one.pendant > 0 ? 0 : static_cast<Amount>(one.vertices()));
  }
  const ClassGraph rest = class_graph(graph, std::move(vertices));
  const auto [matching, inessential] = match_classes(rest);
  const std::vector<Amount> next_to_x =
      neighbour_sums(graph, {inessential.begin(), inessential.end()});

  BlockDecomposition result{{}, {}, std::vector<Vertex>(classes.size(), no_vertex)};
  std::vector<Part>& part = result.parts.part;
  for (Index at = 0; at < classes.size(); ++at) {
    result.nodes.push_back({static_cast<Amount>(classes[at].copies),
                            static_cast<Amount>(classes[at].size), matching.exposed(at)});
    const Part unless_inessential = next_to_x[at] > 0 ? Part::y : Part::z;
    part.push_back(inessential[at] != 0 ? Part::x : unless_inessential);
  }

  for (Index at = 0; at < classes.size(); ++at) {
    const Count pendant = classes[at].pendant;
    if (pendant == 0) continue;
    result.tied[at] = count_of(result.nodes);
    result.tied.push_back(at);
    // A clique that is larger still is just as much too dear to expose.
    result.nodes.push_back(
        {.copies = static_cast<Amount>(classes[at].vertices()),
         .clique = static_cast<Amount>(std::min<Count>(pendant, unreachable / 2 + 1)),
         .loose = pendant > 1});
    part.push_back(part[at] == Part::y ? Part::x : Part::z);
  }

  result.parts.mates.assign(part.size(), no_vertex);
  for (const auto [a, b, edges] : matching.pairings()) {
    if (rest.vertices[a] == 1) result.parts.mates[a] = b;
    if (rest.vertices[b] == 1) result.parts.mates[b] = a;
  }
  find_components(rest.joins, result.parts);
  check_tutte_berge(result, matching.deficiency());
  return result;
}

Wide vertices_in(Part part, const BlockGraph& graph, const BlockDecomposition& decomposition) {
  Wide total = 0;
  for (Index at = 0; at < graph.classes().size(); ++at) {
    const BlockClass& one = graph.classes()[at];
    if (decomposition.parts.part[at] == part) total += one.vertices();
    if (one.pendant > 0 && decomposition.parts.part[decomposition.tied[at]] == part) {
      total += one.vertices() * one.pendant;
    }
  }
  return total;
}

}  // namespace mfasp
