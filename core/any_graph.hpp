// A graph in either form. Code that takes an AnyGraph works for both, and the few steps that differ
// are in this class, in DecomposedGraph, in ReducedGraph and in check_solution.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <variant>

#include "core/edge_stream.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

enum class Form {
  listed,  ///< edge by edge, which the manual calls explicit
  blocks,  ///< as classes and joins
};

/// "explicit" or "blocks", as options and files have it.
[[nodiscard]] std::string name_of(Form form);
/// Throws InputError for another name.
[[nodiscard]] Form form_named(const std::string& name);

/// It never changes, so its copies share one graph and cost next to nothing.
class AnyGraph {
 public:
  // NOLINTBEGIN(google-explicit-constructor)
  AnyGraph(NamedGraph named = {});
  AnyGraph(BlockGraph blocks);
  // NOLINTEND(google-explicit-constructor)
  /// As the public headers hold a graph of either form.
  explicit AnyGraph(const std::variant<Graph, BlockGraph>& graph);
  /// A block graph that something else holds too.
  explicit AnyGraph(std::shared_ptr<const BlockGraph> blocks);

  [[nodiscard]] Form form() const;
  [[nodiscard]] ExactSize size() const;
  /// The vertices of a block graph are named by their numbers in its expansion.
  [[nodiscard]] const Names& names() const { return *names_; }

  /// The graph in listed form. Throws InputError if a block graph has more edges than this.
  [[nodiscard]] AnyGraph expanded(std::uint64_t max_edges) const;
  /// The same edges, one batch at a time. This graph must outlive the stream.
  [[nodiscard]] EdgeStream edges(std::uint64_t max_edges) const;

  /// A copy without the names, as the public headers hold it.
  [[nodiscard]] std::variant<Graph, BlockGraph> bare() const;

  /// Each throws InternalError if the graph has the other form.
  [[nodiscard]] const Graph& listed() const;
  [[nodiscard]] const BlockGraph& blocks() const;

  /// Whether both have the same form and the same vertices and edges, whatever their names.
  [[nodiscard]] bool same_as(const AnyGraph& other) const;

 private:
  /// Exactly one of the two is set.
  std::shared_ptr<const Graph> listed_;
  std::shared_ptr<const BlockGraph> blocks_;
  std::shared_ptr<const Names> names_ = std::make_shared<const Names>();
};

}  // namespace mfasp
