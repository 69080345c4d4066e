#include "certificates/price_model.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <map>
#include <numeric>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/model.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

using Terms = std::vector<Milp::Term>;
using Sense = Milp::Sense;

/// check.py repeats each comparison of two roots, at about three million a second. Past this many,
/// the structural model is the better hope.
constexpr std::size_t most_comparisons = 100'000'000;

/// Throws Stopped when the time or the comparisons are used up.
struct Budget {
  const Stop& stop;
  std::size_t comparisons = 0;

  void spend(std::size_t more) {
    comparisons += more;
    if (comparisons > most_comparisons || stop.requested()) throw Stopped();
  }
};

/// A vertex of X, as one that a matching might expose.
struct PricedRoot {
  Vertex vertex;
  Index component;
  Amount price = 0;
  /// Its neighbours in Y, in ascending order.
  std::vector<Vertex> outside{};

  [[nodiscard]] bool beats(const PricedRoot& other) const {
    Amount spare = other.price - price;
    for (auto t = outside.begin(); t != outside.end() && spare >= 0; ++t) {
      if (!std::ranges::binary_search(other.outside, *t)) --spare;
    }
    return spare >= 0;
  }
  [[nodiscard]] std::pair<Amount, Vertex> rank() const {
    return {price + std::ssize(outside), vertex};
  }
};

using Roots = std::vector<PricedRoot>;

PricedRoot root_at(const Graph& graph, const Decomposition& parts, Vertex v) {
  PricedRoot root{v, parts.component_of[v]};
  for (const Vertex w : graph.neighbours(v)) {
    if (parts.part[w] == Part::y) root.outside.push_back(w);
  }
  const Amount inside = Amount{graph.degree(v)} - std::ssize(root.outside);
  root.price = std::max<Amount>(2, 2 * inside - std::ssize(parts.components[root.component]) + 1);
  return root;
}

/// The first round: in each component, the roots that no kept root of it beats.
Roots unbeaten_at_home(const Graph& graph, const Decomposition& parts, Budget& budget) {
  Roots survivors;
  for (Index component = 0; component < parts.components.size(); ++component) {
    Roots roots;
    for (const Vertex v : parts.components[component]) roots.push_back(root_at(graph, parts, v));
    std::ranges::sort(roots, {}, &PricedRoot::rank);

    Roots own;
    for (const PricedRoot& root : roots) {
      budget.spend(own.size());
      const auto beats_it = [&](const PricedRoot& other) { return other.beats(root); };
      if (std::ranges::none_of(own, beats_it)) own.push_back(root);
    }
    std::ranges::move(own, std::back_inserter(survivors));
  }
  return survivors;
}

/// The second round drops a root that kept roots beat in r components.
Roots unbeaten_abroad(Roots survivors, Index r, Budget& budget) {
  std::ranges::sort(survivors, {}, &PricedRoot::rank);
  Roots kept;
  std::set<Index> kept_components;
  std::set<std::pair<Amount, std::vector<Vertex>>> beaten;
  for (const PricedRoot& root : survivors) {
    if (beaten.contains({root.price, root.outside})) continue;

    std::set<Index> better;
    if (kept_components.size() - kept_components.count(root.component) >= r) {
      budget.spend(kept.size());
      for (const PricedRoot& other : kept) {
        if (other.beats(root)) better.insert(other.component);
      }
    }
    if (better.size() >= r) {
      beaten.emplace(root.price, root.outside);
    } else {
      kept.push_back(root);
      kept_components.insert(root.component);
    }
  }
  return kept;
}

/// The exposed vertices, each replaced as in the proof by a kept root that beats it. By component.
std::map<Index, Vertex> chosen_roots(const Graph& graph, const Decomposition& parts,
                                     const Stabilizer& best, const Roots& kept) {
  const Mates mates = mates_of(best.matching, graph.vertex_count());
  std::map<Index, Vertex> chosen;
  for (Vertex v = 0; v < mates.size(); ++v) {
    if (mates[v] == no_vertex) chosen[parts.component_of[v]] = v;
  }

  std::set<Vertex> kept_vertices;
  for (const PricedRoot& root : kept) kept_vertices.insert(root.vertex);

  for (const auto& [component, v] : std::map(chosen)) {
    if (kept_vertices.contains(v)) continue;
    const PricedRoot exposed = root_at(graph, parts, v);
    chosen.erase(component);
    // Beating is transitive, so one step does the work of both rounds.
    const auto stand_in = std::ranges::find_if(kept, [&](const PricedRoot& root) {
      return root.beats(exposed) && !chosen.contains(root.component);
    });
    ensure(stand_in != kept.end(), "a kept root stands in for each exposed vertex");
    chosen[stand_in->component] = stand_in->vertex;
  }
  return chosen;
}

/// One column b for each class of twins in Y. Returns it by the least vertex of the class.
std::map<Vertex, Index> add_twin_columns(Model& model, const Roots& kept) {
  std::map<Vertex, std::vector<Vertex>> beside;
  for (const PricedRoot& root : kept) {
    for (const Vertex t : root.outside) beside[t].push_back(root.vertex);
  }

  std::map<std::vector<Vertex>, Index> classes;
  std::map<Vertex, Index> column_of;
  for (const auto& [t, roots] : beside) {
    const auto [entry, is_new] = classes.try_emplace(roots, count_of(model.columns));
    if (is_new) column_of[t] = model.binary(concat('b', t + 1), 0);
    ++model.milp.columns[entry->second].cost;
  }
  return column_of;
}

/// The columns and rows, with costs that are not yet divided. Returns the columns that are 1 if the
/// `chosen` roots are exposed.
std::vector<Index> add_choices(Model& model, const Roots& kept, Index r, Amount least_price,
                               const std::map<Index, Vertex>& chosen) {
  const std::map<Vertex, Index> twin_column = add_twin_columns(model, kept);
  std::map<Index, Roots> by_component;
  for (const PricedRoot& root : kept) by_component[root.component].push_back(root);
  const bool all_chosen = by_component.size() == r;

  std::vector<Index> ones;
  Terms all_choices;
  for (const auto& [component, roots] : by_component) {
    Terms choices;
    std::map<Index, Terms> needing;
    for (const PricedRoot& root : roots) {
      std::vector<Index> needs;
      for (const Vertex t : root.outside) {
        if (twin_column.contains(t)) needs.push_back(twin_column.at(t));
      }

      const bool plain = all_chosen && root.price == least_price && needs.size() == 1;
      const Index choice =
          plain ? needs[0] : model.binary(concat('p', root.vertex + 1), root.price - least_price);
      choices.push_back({choice, 1});
      if (!plain) {
        for (const Index need : needs) needing[need].push_back({choice, 1});
      }
      if (chosen.contains(component) && chosen.at(component) == root.vertex) {
        ones.push_back(choice);
        std::ranges::copy(needs, std::back_inserter(ones));
      }
    }

    for (auto& [need, terms] : needing) {
      terms.push_back({need, -1});
      model.milp.require(std::move(terms), Sense::at_most, 0);
    }
    if (all_chosen) {
      model.milp.require(choices, Sense::at_least, 1);
    } else if (choices.size() > 1) {
      model.milp.require(choices, Sense::at_most, 1);
    }
    std::ranges::copy(choices, std::back_inserter(all_choices));
  }
  if (!all_chosen) model.milp.require(std::move(all_choices), Sense::at_least, r);
  return ones;
}

}  // namespace

std::optional<PriceModel> price_model(const Graph& graph, const Decomposition& parts,
                                      const Stabilizer& best, const Stop& stop) {
  if (parts.stable() || parts.nontrivial_count() < parts.components.size()) return std::nullopt;
  const Index r = parts.deficiency();
  Roots kept;
  try {
    Budget budget{stop};
    kept = unbeaten_abroad(unbeaten_at_home(graph, parts, budget), r, budget);
  } catch (const Stopped&) {
    return std::nullopt;
  }

  const Amount least_price = std::ranges::min(kept, {}, &PricedRoot::price).price;
  PriceModel made{.model = {.name = "prices"}, .constant = r * least_price};
  const std::vector<Index> ones =
      add_choices(made.model, kept, r, least_price, chosen_roots(graph, parts, best, kept));

  std::vector<Milp::Column>& columns = made.model.milp.columns;
  Amount divisor = 0;
  for (const Milp::Column& column : columns) divisor = std::gcd(divisor, column.cost);
  made.unit = std::max<Amount>(divisor, 1);
  for (Milp::Column& column : columns) column.cost /= made.unit;
  made.model.close();

  made.point.resize(columns.size());
  made.point.back() = 1;
  Amount value = 0;
  for (const Index column : std::set(ones.begin(), ones.end())) {
    made.point[column] = 1;
    value += columns[column].cost;
  }
  if (made.cost_at(value) != best.cost()) return std::nullopt;
  return made;
}

}  // namespace mfasp
