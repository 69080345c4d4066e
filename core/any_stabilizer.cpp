#include "core/any_stabilizer.hpp"

#include <cstdint>
#include <variant>

#include "core/any_graph.hpp"
#include "core/solution.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

Half cost_of(const AnyStabilizer& stabilizer) {
  return std::visit([](const auto& in_form) { return in_form.cost(); }, stabilizer);
}

Fraction cost_of(const AnySolution& solution) {
  return std::visit([](const auto& in_form) { return Fraction(in_form.cost()); }, solution);
}

AnySolution solution_of(const AnyStabilizer& stabilizer) {
  if (const auto* listed = std::get_if<Stabilizer>(&stabilizer)) return solution_of(*listed);
  return std::get<BlockStabilizer>(stabilizer);
}

Solution listed_solution(const AnyGraph& graph, const AnySolution& solution,
                         std::uint64_t max_edges) {
  if (const auto* listed = std::get_if<Solution>(&solution)) return *listed;
  return solution_of(expand(graph.blocks(), std::get<BlockStabilizer>(solution), max_edges));
}

}  // namespace mfasp
