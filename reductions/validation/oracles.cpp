#include "reductions/validation/oracles.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "core/ensure.hpp"
#include "core/formula.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp::oracle {
namespace {

/// Brute force tries all subsets of at most so many vertices or sets.
constexpr std::size_t most_in_a_mask = 20;
constexpr Index most_variables = 64;

Mask bit(std::size_t position) { return Mask{1} << position; }

/// The neighbours of each vertex.
std::vector<Mask> rows_of(const Graph& graph) {
  ensure(graph.vertex_count() <= most_in_a_mask, "brute force is for small graphs");
  std::vector<Mask> rows(graph.vertex_count(), 0);
  for (const auto [u, v] : graph.edges()) {
    rows[u] |= bit(v);
    rows[v] |= bit(u);
  }
  return rows;
}

std::size_t lowest(Mask mask) { return static_cast<std::size_t>(std::countr_zero(mask)); }

void extend(const std::vector<Mask>& rows, Mask allowed, Mask chosen, Mask neighbours,
            const std::function<void(Mask, Mask)>& visit) {
  visit(chosen, neighbours);
  while (allowed != 0) {
    const std::size_t v = lowest(allowed);
    allowed &= allowed - 1;
    extend(rows, allowed & ~rows[v], chosen | bit(v), neighbours | rows[v], visit);
  }
}

/// For each set of vertices, whether it has a perfect matching.
std::vector<char> perfectly_matchable(const std::vector<Mask>& rows) {
  const Mask all = bit(rows.size()) - 1;
  std::vector<char> perfect(std::size_t{all} + 1, 0);
  perfect[0] = 1;
  for (Mask set = 1; set <= all; ++set) {
    const Mask rest = set & (set - 1);
    for (Mask mates = rest & rows[lowest(set)]; mates != 0 && perfect[set] == 0;
         mates &= mates - 1) {
      perfect[set] = perfect[rest ^ bit(lowest(mates))];
    }
  }
  return perfect;
}

}  // namespace

void for_independent_sets(const Graph& graph, Mask allowed,
                          const std::function<void(Mask, Mask)>& visit) {
  extend(rows_of(graph), allowed, 0, 0, visit);
}

Half stabilizer_cost(const Graph& graph) {
  const std::vector<Mask> rows = rows_of(graph);
  const Mask all = bit(rows.size()) - 1;
  const std::vector<char> perfect = perfectly_matchable(rows);

  // Each with its neighbours, and after all its subsets.
  std::vector<std::pair<Mask, Mask>> independent;
  extend(rows, all, 0, 0,
         [&](Mask set, Mask neighbours) { independent.emplace_back(set, neighbours); });
  std::ranges::sort(independent);

  // The fewest vertices that a matching exposes, if it may expose only those of the set.
  constexpr int never = 1000;
  std::vector<int> exposed(perfect.size(), never);
  int best = never;
  for (const auto& [set, neighbours] : independent) {
    if (perfect[all ^ set] != 0) exposed[set] = std::popcount(set);
    for (Mask rest = set; rest != 0; rest &= rest - 1) {
      exposed[set] = std::min(exposed[set], exposed[set ^ bit(lowest(rest))]);
    }
    if (exposed[set] != never) {
      best = std::min(best, exposed[set] + std::popcount(neighbours) - std::popcount(set));
    }
  }
  return {best};
}

Index mkec(const Graph& graph, std::uint64_t k) {
  const std::vector<Mask> rows = rows_of(graph);
  int best = std::numeric_limits<int>::max();
  for (Mask set = 0; set < bit(rows.size()); ++set) {
    std::uint64_t ends = 0;
    for (Mask rest = set; rest != 0; rest &= rest - 1) {
      ends += static_cast<std::uint64_t>(std::popcount(rows[lowest(rest)] & set));
    }
    if (ends >= 2 * k) best = std::min(best, std::popcount(set));
  }
  return static_cast<Index>(best);
}

Index densest(const Graph& graph, Index size) {
  Index edges = 0;
  while (edges < graph.edge_count() && mkec(graph, edges + 1) <= size) ++edges;
  return edges;
}

Index set_cover(const SetSystem& system) {
  ensure(system.sets.size() <= most_in_a_mask, "brute force is for few sets");
  std::vector<Mask> sets_with(system.element_count, 0);
  for (std::size_t set = 0; set < system.sets.size(); ++set) {
    for (const Element element : system.sets[set]) sets_with[element] |= bit(set);
  }
  int best = std::numeric_limits<int>::max();
  for (Mask chosen = 0; chosen < bit(system.sets.size()); ++chosen) {
    if (std::ranges::all_of(sets_with, [&](Mask sets) { return (sets & chosen) != 0; })) {
      best = std::min(best, std::popcount(chosen));
    }
  }
  return static_cast<Index>(best);
}

std::optional<Index> false_clauses(const Formula& formula, const Stop& stop) {
  if (formula.variables > most_variables) {
    throw InputError(concat("a source formula may have at most ", most_variables, " variables"));
  }

  // Each clause is looked at when its last variable gets a value.
  std::vector<std::vector<std::vector<Literal>>> ending_at(formula.variables);
  for (const std::vector<Literal>& clause : formula.clauses) {
    ending_at[set_of(std::ranges::max(clause, {}, set_of)) / 2].push_back(clause);
  }

  std::vector<char> holds(std::size_t{2} * formula.variables);
  const auto is_false = [&](const std::vector<Literal>& clause) {
    return std::ranges::none_of(clause, [&](Literal one) { return holds[set_of(one)] != 0; });
  };

  Index best = count_of(formula.clauses);
  const std::function<void(Index, Index)> assign = [&](Index v, Index missed) {
    if (v == formula.variables) best = std::min(best, missed);
    if (missed >= best) return;
    stop.throw_if_requested();
    for (const Index side : {0U, 1U}) {
      holds[2 * v + side] = 1;
      holds[2 * v + 1 - side] = 0;
      assign(v + 1, missed + static_cast<Index>(std::ranges::count_if(ending_at[v], is_false)));
    }
  };

  try {
    assign(0, 0);
  } catch (const Stopped&) {
    return std::nullopt;
  }
  return best;
}

}  // namespace mfasp::oracle
