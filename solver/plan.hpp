// What every algorithm returns, and the way from there to a stabilizer of an explicit graph.
#pragma once

#include <span>
#include <vector>

#include "core/amount.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/matching.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

struct Root {
  Vertex node = 0;
  /// In how many of its components.
  Amount count = 1;
};

/// A stabilizer without its matching, which any perfect matching of the other vertices completes.
/// y is 0 on the zeros, 1 on their neighbours and on the ones, and 1/2 elsewhere.
struct Plan {
  /// The exposed vertices. Some maximum matching exposes them together.
  std::vector<Root> roots;
  /// Independent, and with every root among them. In a node of cliques, only its roots have y = 0.
  std::vector<Vertex> zeros;
  std::vector<Vertex> ones{};
  /// If it is known, how the Tutte set is matched into the components without a root. Finding that
  /// again can take a pass over the graph for each root.
  std::vector<Edge> seated{};

  /// Exposes the first node of `set` so many times, and adds the whole set to the zeros.
  void expose(std::span<const Vertex> set, Amount count) {
    roots.push_back({set[0], count});
    zeros.insert(zeros.end(), set.begin(), set.end());
  }
};

/// The plan may have no barred root.
[[nodiscard]] Half cost_of(const Quotient& quotient, const Plan& plan);

/// y = 0 on the independent set `zeros`, 1 on its neighbours and 1/2 elsewhere.
[[nodiscard]] std::vector<Half> cover_around(const Graph& graph, std::span<const Vertex> zeros);

[[nodiscard]] Stabilizer realise(const Graph& graph, const Decomposition& decomposition,
                                 const Plan& plan);

}  // namespace mfasp
