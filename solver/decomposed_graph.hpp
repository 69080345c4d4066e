// The solver's operations on a graph of either form. All start from its Gallai-Edmonds
// decomposition, which is found once.
#pragma once

#include <optional>
#include <variant>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "mfasp/solve.hpp"
#include "solver/blocks/block_decomposition.hpp"
#include "solver/blocks/block_quotient.hpp"
#include "solver/matching.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

class DecomposedGraph {
 public:
  explicit DecomposedGraph(AnyGraph graph);

  [[nodiscard]] const AnyGraph& graph() const { return graph_; }
  [[nodiscard]] Counts counts() const;
  /// How many vertices lie in X, Y or Z.
  [[nodiscard]] Wide vertices_in(Part part) const;

  /// The time that the decomposition took counts against the time limit, and so does any that the
  /// caller spent on building the graph.
  [[nodiscard]] AnyResult solve(const SolveOptions& options, double seconds_building = 0) const;
  /// A stabilizer with properties (a) to (d) of Theorem 5 that costs no more than the solution.
  /// That must be feasible, have its witness, and be in the graph's form.
  [[nodiscard]] AnyStabilizer normalize(const AnySolution& solution) const;

  /// What the algorithms see of the graph. It is valid while this object stays where it is.
  [[nodiscard]] Quotient quotient();
  /// The stabilizer that a plan for quotient() stands for. It has been checked.
  [[nodiscard]] AnyStabilizer realise(const Plan& plan) const;

  /// For the code that works on one form only. Each is null for the other form.
  [[nodiscard]] const Decomposition* listed_parts() const {
    return std::get_if<Decomposition>(&parts_);
  }
  [[nodiscard]] const BlockDecomposition* block_parts() const {
    return std::get_if<BlockDecomposition>(&parts_);
  }

 private:
  AnyGraph graph_;
  std::variant<Decomposition, BlockDecomposition> parts_;
  double seconds_ = 0;
  std::optional<BlockQuotient> block_quotient_;
};

}  // namespace mfasp
