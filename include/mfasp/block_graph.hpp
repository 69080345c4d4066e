// Graphs that repeat themselves, and their stabilizers, described without listing their vertices.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "mfasp/error.hpp"  // IWYU pragma: keep
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

__extension__ using Count = __int128;

/// The most vertices that all classes may have together, pendants aside.
inline constexpr Count most_class_vertices = 1'000'000'000'000'000;
/// The most vertices of one pendant clique.
inline constexpr Count most_pendant_size = most_class_vertices * 100'000;

/// Disjoint cliques of one odd size. With size 1 they are an independent set.
struct BlockClass {
  Count copies = 1;
  Count size = 1;
  /// If not 0, each vertex is tied by one edge to a clique of its own, of this odd size.
  Count pendant = 0;

  [[nodiscard]] Count vertices() const { return copies * size; }
  friend bool operator==(const BlockClass&, const BlockClass&) = default;
};

/// All edges between class `one` and the classes from `first` to `last`.
struct BlockJoin {
  std::uint32_t one = 0;
  std::uint32_t first = 0;
  std::uint32_t last = first;
  friend auto operator<=>(const BlockJoin&, const BlockJoin&) = default;
};

class BlockGraph {
 public:
  BlockGraph() = default;
  /// Throws InputError for an even clique, a class out of range, joins that overlap, or a count
  /// past the limits above.
  BlockGraph(std::vector<BlockClass> classes, const std::vector<BlockJoin>& joins);

  [[nodiscard]] const std::vector<BlockClass>& classes() const { return classes_; }
  /// The joins of two classes, as a graph on the classes.
  [[nodiscard]] const Graph& pairs() const { return pairs_; }
  /// The joins to more than one class, in ascending order.
  [[nodiscard]] const std::vector<BlockJoin>& runs() const { return runs_; }
  [[nodiscard]] bool joined(std::uint32_t a, std::uint32_t b) const;
  /// Of the expanded graph.
  [[nodiscard]] ExactSize size() const;

  friend bool operator==(const BlockGraph&, const BlockGraph&) = default;

 private:
  std::vector<BlockClass> classes_;
  Graph pairs_;
  std::vector<BlockJoin> runs_;
};

/// `size` vertices in each of `cliques` cliques of a class, all with one y. Consecutive parts that
/// fill those cliques make a batch.
struct BlockPart {
  std::uint32_t of_class = 0;
  Count cliques = 1;
  Count size = 1;
  Half y{};
  /// For pendant cliques, the part whose vertices they hang from. The tied vertex of a pendant
  /// lies in the first part of its batch.
  std::optional<std::uint32_t> host{};
};

/// So many matched edges between two parts, each with subsidy c. Within a batch, every clique has
/// an equal share of them.
struct BlockLink {
  std::uint32_t a = 0;
  std::uint32_t b = 0;
  Count edges = 1;
  Half c{};
};

struct BlockStabilizer {
  std::vector<BlockPart> parts;
  std::vector<BlockLink> links;

  /// Throws InputError past 10^18.
  [[nodiscard]] Half cost() const;
};

/// The first condition that `stabilizer` breaks, or nothing if it is feasible.
/// The message numbers classes, parts and links from `first_number`.
[[nodiscard]] std::optional<std::string> first_block_violation(const BlockGraph& graph,
                                                               const BlockStabilizer& stabilizer,
                                                               std::uint32_t first_number = 0);

/// The vertices of the classes come first, in order, and then the pendants in the order of their
/// hosts. Throws InputError past `max_edges`.
[[nodiscard]] Graph expand(const BlockGraph& graph, std::uint64_t max_edges = default_max_edges);
/// A stabilizer of expand(graph). Throws InputError unless it is feasible, or past `max_edges`.
[[nodiscard]] Stabilizer expand(const BlockGraph& graph, const BlockStabilizer& stabilizer,
                                std::uint64_t max_edges = default_max_edges);

/// That stabilizer one vertex or edge at a time, for a graph of any size.
class BlockListing {
 public:
  /// Throws InputError unless the stabilizer is feasible.
  BlockListing(const BlockGraph& graph, const BlockStabilizer& stabilizer);

  /// Both throw InputError for a number out of range.
  [[nodiscard]] Half y(Count vertex) const;
  /// The ends of one of a link's edges.
  [[nodiscard]] std::pair<Count, Count> edge(std::uint32_t link, Count at) const;

 private:
  class Layout;
  std::shared_ptr<const Layout> layout_;
};

}  // namespace mfasp
