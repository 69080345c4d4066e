// Graphs that repeat one gadget. Algorithms do worst where the same small mistake is made many
// times, and steps that change one place do not get there. A step on a blueprint changes all
// copies.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

struct Blueprint {
  /// Twins that are meant for the Tutte set.
  struct Twins {
    Index size = 1;
    /// Whether all copies of the gadget have the same ones.
    bool shared = false;
  };

  /// An odd clique or cycle.
  struct Component {
    Index size = 3;
    bool is_clique = true;
    /// A bit for each group of twins: those that are joined to its first vertex, to its second, and
    /// to all others.
    std::array<unsigned, 3> joined{};
  };

  Index copies = 1;
  std::vector<Twins> twins{};
  std::vector<Component> components{};
  /// Each twin is tied by one edge to a component like this, to which it can be matched. Joins to
  /// the twins of all copies make that dear to expose.
  Component partner{};
  /// Decides the numbers of the vertices, by which algorithms break ties.
  std::uint64_t numbering = 0;
};

/// Both try to stay within so many vertices, which fails only if those are very few.
[[nodiscard]] Blueprint any_blueprint(Random& random, Vertex most_vertices);
[[nodiscard]] Blueprint changed(Random& random, Blueprint blueprint, Vertex most_vertices);

[[nodiscard]] Graph graph_of(const Blueprint& blueprint);

}  // namespace mfasp
