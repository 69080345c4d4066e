#include "solver/decomposed_graph.hpp"

#include <algorithm>
#include <utility>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/ensure.hpp"
#include "core/solution.hpp"
#include "core/stop.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/blocks/block_decomposition.hpp"
#include "solver/blocks/block_stabilizer.hpp"
#include "solver/blocks/normalize_blocks.hpp"
#include "solver/matching.hpp"
#include "solver/normalize.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"
#include "solver/solve.hpp"

namespace mfasp {

DecomposedGraph::DecomposedGraph(AnyGraph graph) : graph_(std::move(graph)) {
  const Stopwatch watch;
  if (graph_.form() == Form::blocks) {
    parts_ = decompose(graph_.blocks());
  } else {
    parts_ = decompose(graph_.listed());
  }
  seconds_ = watch.seconds();
}

Counts DecomposedGraph::counts() const {
  if (const auto* parts = block_parts()) return parts->counts();
  return counts_of(*listed_parts());
}

Wide DecomposedGraph::vertices_in(Part part) const {
  if (const auto* parts = block_parts()) return mfasp::vertices_in(part, graph_.blocks(), *parts);
  return std::ranges::count(listed_parts()->part, part);
}

AnyResult DecomposedGraph::solve(const SolveOptions& options, double seconds_building) const {
  const double spent = seconds_building + seconds_;
  if (const auto* parts = block_parts()) {
    return in_any_form(solve_after(spent, graph_.blocks(), *parts, options));
  }
  return in_any_form(solve_after(spent, graph_.listed(), *listed_parts(), options));
}

AnyStabilizer DecomposedGraph::normalize(const AnySolution& solution) const {
  if (const auto* parts = block_parts()) {
    return mfasp::normalize(graph_.blocks(), *parts, std::get<BlockStabilizer>(solution));
  }
  return mfasp::normalize(graph_.listed(), *listed_parts(), std::get<Solution>(solution));
}

Quotient DecomposedGraph::quotient() {
  if (const auto* parts = listed_parts()) return {graph_.listed(), *parts};
  if (!block_quotient_) block_quotient_.emplace(graph_.blocks(), *block_parts());
  return block_quotient_->view();
}

AnyStabilizer DecomposedGraph::realise(const Plan& plan) const {
  if (const auto* parts = block_parts()) {
    BlockStabilizer stabilizer = mfasp::realise(graph_.blocks(), *parts, plan);
    ensure(!first_block_violation(graph_.blocks(), stabilizer), "a plan gives a stabilizer");
    return stabilizer;
  }
  Stabilizer stabilizer = mfasp::realise(graph_.listed(), *listed_parts(), plan);
  ensure(!first_violation(graph_.listed(), stabilizer), "a plan gives a stabilizer");
  return stabilizer;
}

}  // namespace mfasp
