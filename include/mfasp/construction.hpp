// A graph described once, as groups of vertices and joins between them. Its size, its edges, its
// picture and its block form all derive from this description.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// `size` consecutive vertices. The i-th repetition of a join starts i strides later.
struct Range {
  Count first = 0;
  Count size = 0;
  Count stride = 0;

  /// So many of them, from this position on. Throws InputError if there are fewer.
  [[nodiscard]] Range part(Count from, Count count) const;
  [[nodiscard]] Range operator[](Count at) const { return part(at, 1); }
};

/// Vertices are numbered from 0 in the order in which they are added. Bad arguments throw
/// InputError.
class Construction {
 public:
  /// Each appends a group and returns all its vertices. A label appears in the picture.
  Range independent(Count size, std::string label = {});
  Range cliques(Count size, Count copies = 1, const std::string& label = {});
  Range cycle(Count size, std::string label = {});
  /// All edges between two disjoint ranges. No edge may be given twice.
  void join(const Range& left, const Range& right);
  /// Appends a clique of this odd size for each host, tied to it by one edge. Ties come after all
  /// groups, in the order of their hosts.
  void tie_cliques(const Range& hosts, Count size);

  [[nodiscard]] ExactSize size() const;
  /// With a seed, the vertex numbers are permuted.
  [[nodiscard]] Graph graph(std::optional<std::uint64_t> shuffle = {},
                            std::uint64_t max_edges = default_max_edges) const;
  /// At any size. Without a seed it expands to graph(), vertex for vertex.
  [[nodiscard]] BlockGraph blocks(std::optional<std::uint64_t> shuffle = {}) const;
  /// One node for each class of the block form. It needs Graphviz.
  [[nodiscard]] std::string svg() const;

  // The description itself.

  enum class Shape { independent, cycle, clique };

  /// `repeat` consecutive runs of `size` vertices, each run of the given shape. Cycles and cliques
  /// have at least 3 vertices, and cliques an odd number.
  struct Group {
    std::string label;
    Shape shape = Shape::independent;
    Count size = 0;
    Count repeat = 1;
    Count first = 0;
    /// For cliques that are tied to other vertices, one each: the first of those.
    std::optional<Count> first_host{};
    /// For an independent group: false to keep its vertices apart in block form.
    bool alike = true;
  };

  struct Join {
    Range left;
    Range right;
    Count repeat = 1;

    [[nodiscard]] bool is_tie() const { return right.stride != 0; }
  };

  std::vector<Group> groups;
  std::vector<Join> joins;

  /// Appends a group as it is. Vertex numbers stop growing at 2^62.
  Range add(std::string label, Shape shape, Count size, Count repeat = 1);
};

}  // namespace mfasp
