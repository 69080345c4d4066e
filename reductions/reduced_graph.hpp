// A reduced graph in memory, in either form, with the maps of solutions in its own numbers.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "generators/block_form.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"
#include "reductions/source_search.hpp"
#include "solver/decomposed_graph.hpp"
#include "solver/plan.hpp"

namespace mfasp {

struct BuildOptions {
  /// It permutes the vertices, or in block form the classes.
  std::optional<std::uint64_t> shuffle{};
  Form form = Form::listed;
  /// Lists the edges of the block form, with the vertex numbers of that form's expansion.
  bool expand = false;
  std::uint64_t max_edges = default_max_edges;
  /// Those of a listed graph's vertices.
  Names names{};
};

class ReducedGraph {
 public:
  /// Throws InputError if more than `max_edges` edges would be listed.
  explicit ReducedGraph(Maps maps, const BuildOptions& options = {});
  /// With the recipe's own shuffle. Throws InputError for a bad recipe too.
  explicit ReducedGraph(const Recipe& recipe, Form form = Form::listed,
                        std::uint64_t max_edges = default_max_edges);

  [[nodiscard]] const Maps& maps() const { return maps_; }
  [[nodiscard]] const AnyGraph& graph() const { return decomposed_.graph(); }
  [[nodiscard]] const DecomposedGraph& decomposed() const { return decomposed_; }
  /// For each vertex of the construction, its number in a listed graph. Empty in block form.
  [[nodiscard]] const std::vector<Vertex>& numbers() const { return numbers_; }

  /// The solver gets the bare graph. The time that building it took counts against the limit.
  [[nodiscard]] AnyResult solve(const SolveOptions& options) const;
  /// Throws InputError unless the members are a cover.
  [[nodiscard]] AnyStabilizer map_forward(Members members) const;
  /// The solution must be feasible, have its witness, and be in the graph's form.
  [[nodiscard]] Cover map_back(const AnySolution& solution, bool prune = false) const;

 private:
  [[nodiscard]] AnyGraph build(const BuildOptions& options);
  [[nodiscard]] Plan plan_of(const Image& image) const;
  /// The exposed vertices, in the construction's numbers and in ascending order.
  [[nodiscard]] std::vector<Wide> exposed_by(const Stabilizer& normal) const;
  [[nodiscard]] std::vector<Wide> exposed_by(const BlockStabilizer& normal) const;

  Maps maps_;
  /// build() sets these three, so they come before the graph.
  std::vector<Vertex> numbers_;
  std::shared_ptr<const BlockForm> block_form_;
  double seconds_building_ = 0;
  DecomposedGraph decomposed_;
};

}  // namespace mfasp
