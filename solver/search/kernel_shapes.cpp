#include "solver/search/kernel_shapes.hpp"

#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/search/counting/counting_problem.hpp"
#include "solver/search/covering/covering_problem.hpp"

namespace mfasp {

std::optional<Covering> as_covering(const Kernel& kernel) {
  if (kernel.pieces.empty() || !kernel.rewards.empty()) return std::nullopt;
  Lists rows;
  Amount constant = kernel.constant;
  for (const Piece& piece : kernel.pieces) {
    const Need row = row_of(piece);
    if (row.empty()) return std::nullopt;
    rows.add_list(row);
    constant += piece.count * piece.options.front().cost;
  }

  std::vector<Amount> weights;
  for (const Variable& variable : kernel.variables) weights.push_back(variable.weight);
  return Covering(std::move(rows), std::move(weights), constant);
}

std::optional<Counting> as_counting(const Kernel& kernel) {
  if (!kernel.rewards.empty() || kernel.variables.empty()) return std::nullopt;
  Counting counting;
  counting.variable_count = count_of(kernel.variables);
  for (const Variable& variable : kernel.variables) {
    counting.unit = std::gcd(counting.unit, variable.weight);
  }

  std::vector<Index> first_node;
  for (VariableId v; v < counting.variable_count; ++v) {
    const Amount units = kernel.variables[v].weight / counting.unit;
    if (units > 2) return std::nullopt;
    first_node.push_back(count_of(counting.variable_of));
    counting.variable_of.insert(counting.variable_of.end(), static_cast<Index>(units), v);
  }
  counting.alone.assign(counting.variable_of.size(), 0);
  counting.arcs.resize(counting.variable_of.size());

  std::optional<Amount> common_cost;
  for (const Piece& piece : kernel.pieces) {
    if (piece.options.empty()) continue;
    const auto& [cost, need] = piece.options.front();
    const Amount units = kernel.weight_of(need) / counting.unit;
    if (piece.options.size() > 1 || cost != common_cost.value_or(cost) || units > 2) {
      return std::nullopt;
    }
    common_cost = cost;
    if (units == 0) counting.wanted -= piece.count;
    if (units == 1) counting.alone[first_node[need[0]]] += piece.count;
    if (units < 2) continue;
    const Index a = first_node[need[0]];
    const Index b = need.size() == 2 ? first_node[need[1]] : a + 1;
    counting.arcs[a].push_back({b, piece.count});
    counting.arcs[b].push_back({a, piece.count});
  }

  Seating seating(kernel);
  counting.base = kernel.constant + seating.lowest_standing_cost();
  counting.wanted += seating.standing_count();
  if (counting.wanted <= 0) return std::nullopt;
  counting.number_by_peeling();
  return counting;
}

}  // namespace mfasp
