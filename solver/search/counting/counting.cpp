#include "solver/search/counting/counting.hpp"

#include <queue>

#include "solver/search/general/general.hpp"

namespace mfasp {
namespace {

using Arc = Counting::Arc;

void merge_parallel(std::vector<Arc>& arcs) {
  std::ranges::sort(arcs, {}, &Arc::to);
  std::size_t kept = 0;
  for (const Arc arc : arcs) {
    if (kept > 0 && arcs[kept - 1].to == arc.to) {
      arcs[kept - 1].pieces += arc.pieces;
    } else {
      arcs[kept++] = arc;
    }
  }
  arcs.resize(kept);
}

/// Peels off a node with the fewest pieces, again and again, and numbers the nodes from the back.
void number_by_peeling(Counting& counting) {
  const Counting given = std::exchange(counting, {counting.base,
                                                  counting.unit,
                                                  counting.wanted,
                                                  counting.variable_count,
                                                  counting.variable_of,
                                                  counting.alone,
                                                  {},
                                                  {}});
  std::vector<Amount> degree = given.alone;
  using Entry = std::pair<Amount, Index>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  for (VariableId v; v < given.size(); ++v) {
    for (const Arc arc : given.arcs[v]) degree[v] += arc.pieces;
    queue.emplace(degree[v], v);
  }
  std::vector<Index> number(given.size(), no_index);
  for (Index left = given.size(); left > 0;) {
    const Index v = queue.top().second;
    queue.pop();
    if (number[v] != no_index) continue;
    number[v] = --left;
    for (const auto [w, pieces] : given.arcs[v]) {
      if (number[w] == no_index) queue.emplace(degree[w] -= pieces, w);
    }
  }
  counting.arcs.resize(given.size());
  counting.added.resize(given.size());
  for (VariableId v; v < given.size(); ++v) {
    counting.variable_of[number[v]] = given.variable_of[v];
    counting.alone[number[v]] = given.alone[v];
    counting.added[number[v]] = degree[v];
    std::vector<Arc>& arcs = counting.arcs[number[v]] = given.arcs[v];
    for (Arc& arc : arcs) arc.to = number[arc.to];
    merge_parallel(arcs);
    for (const Arc arc : arcs) counting.thickest = std::max(counting.thickest, arc.pieces);
  }
}

}  // namespace

Choice Counting::choice_of(std::span<const Index> nodes) const {
  Choice choice(variable_count, 0);
  for (const Index v : nodes) choice[variable_of[v]] = 1;
  return choice;
}

std::vector<Index> Counting::dense_start() const {
  Index count = 0;
  for (Amount served = 0; served < wanted; ++count) served += added[count];
  return indices(count);
}

std::optional<Counting> as_counting(const Kernel& kernel) {
  if (!kernel.rewards.empty() || kernel.variables.empty()) return std::nullopt;
  Counting counting;
  counting.variable_count = count_of(kernel.variables);
  for (const Variable& variable : kernel.variables)
    counting.unit = std::gcd(counting.unit, variable.weight);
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
    if (piece.options.size() > 1 || cost != common_cost.value_or(cost) || units > 2)
      return std::nullopt;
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
  number_by_peeling(counting);
  return counting;
}

bool use_counting(const Kernel& kernel, Goal goal, Racers& racers) {
  std::optional<Counting> found = as_counting(kernel);
  // If even this set fails, the seats matter too much for the relaxation to guide a search.
  if (!found || racers.evaluate(found->choice_of(found->dense_start())) == unreachable)
    return false;
  const auto counting = std::make_shared<const Counting>(std::move(*found));
  racers.search = [=, &kernel](Race& race) {
    return search_counting(*counting, goal, race) ||
           (goal == Goal::proof && search_any_kernel(kernel, goal, race));
  };
  racers.walker = [=](const Choice&, std::uint64_t seed) {
    return swapping_walker(*counting, seed);
  };
  racers.head_start = 2;
  return true;
}

}  // namespace mfasp
