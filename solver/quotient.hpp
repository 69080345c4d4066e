// What every algorithm works on: a graph with its Gallai-Edmonds decomposition, in which one node
// may stand for many interchangeable vertices. An explicit graph is the case of one vertex a node.
//
// The vertices of a node have the same neighbours outside it. So some optimum treats them alike,
// apart from the cliques that it exposes.
#pragma once

#include <span>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "mfasp/graph.hpp"
#include "solver/matching.hpp"

namespace mfasp {

/// Disjoint cliques of one size.
struct Node {
  Amount copies = 1;
  Amount clique = 1;
  /// How many of its vertices the decomposition's matching exposes.
  Amount exposed = 0;
  /// Its neighbours can be matched to it, but a vertex with y = 0 in it need not touch them.
  bool loose = false;
  /// Some optimum has y > 0 on all of it.
  bool barred = false;
};

/// Whether Tutte vertices count as neighbours of a component, as they do in the LP of Lemma 22.
enum class Tutte { free, paid };

struct Quotient {
  const Graph& graph;
  /// A node that is alone in its component stands for one component a clique.
  const Decomposition& decomposition;
  /// Empty for an explicit graph.
  std::span<const Node> nodes{};

  [[nodiscard]] bool plain() const { return nodes.empty(); }
  [[nodiscard]] Amount clique(Vertex v) const { return plain() ? 1 : nodes[v].clique; }
  [[nodiscard]] Amount vertices(Vertex v) const {
    return plain() ? 1 : nodes[v].copies * nodes[v].clique;
  }
  [[nodiscard]] bool loose(Vertex v) const { return !plain() && nodes[v].loose; }
  [[nodiscard]] bool barred(Vertex v) const { return !plain() && nodes[v].barred; }
  [[nodiscard]] Amount exposed(Vertex v) const {
    return plain() ? decomposition.mates[v] == no_vertex : nodes[v].exposed;
  }
  /// The neighbours that y = 0 at a node forces to 1.
  [[nodiscard]] std::span<const Vertex> forced_by(Vertex v) const {
    return loose(v) ? std::span<const Vertex>() : graph.neighbours(v);
  }

  [[nodiscard]] Amount copies_of(Index component) const {
    const auto members = decomposition.components[component];
    return plain() || members.size() > 1 ? 1 : nodes[members[0]].copies;
  }
  [[nodiscard]] bool singleton(Index component) const {
    const auto members = decomposition.components[component];
    return members.size() == 1 && clique(members[0]) == 1;
  }
  /// |N(I)| - |I| for the best set I that a node of X offers by itself, in one component.
  [[nodiscard]] Amount surplus(Vertex v, Tutte tutte = Tutte::free) const;
};

/// The sizes in a Gallai-Edmonds decomposition, in vertices and true components.
struct Counts {
  Amount tutte_set = 0;
  Amount components = 0;
  Amount nontrivial = 0;

  /// The paper's r.
  [[nodiscard]] Amount deficiency() const { return components - tutte_set; }
  [[nodiscard]] bool stable() const { return nontrivial == 0; }
};
[[nodiscard]] Counts counts_of(const Decomposition& decomposition,
                               std::span<const Node> nodes = {});
[[nodiscard]] inline Counts counts_of(const Quotient& quotient) {
  return counts_of(quotient.decomposition, quotient.nodes);
}

}  // namespace mfasp
