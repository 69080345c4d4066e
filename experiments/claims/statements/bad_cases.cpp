#include "experiments/claims/statements/bad_cases.hpp"

#include <algorithm>
#include <iterator>
#include <optional>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/random.hpp"
#include "core/text.hpp"
#include "experiments/claims/checks/approximation.hpp"
#include "experiments/claims/checks/covers.hpp"
#include "experiments/claims/checks/hill_climbing.hpp"
#include "experiments/claims/checks/reduction.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/trial.hpp"
#include "experiments/samples.hpp"
#include "mfasp/families.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/source_search.hpp"
#include "solver/solve.hpp"

namespace mfasp {
namespace {

/// With one to three edges added or removed.
Graph mutated(Random& random, const Graph& graph) {
  std::vector<Edge> edges = graph.edges();
  for (Index changes = random.between(1, 3); changes > 0; --changes) {
    if (!edges.empty() && random.chance(1, 2)) {
      edges.erase(edges.begin() + random.below(std::ssize(edges)));
    } else {
      const Vertex u = random.below(graph.vertex_count());
      edges.push_back({u, random.below(graph.vertex_count())});
    }
  }
  return {graph.vertex_count(), edges};
}

void toggle(std::vector<Index>& sorted, Index item) {
  if (std::erase(sorted, item) == 0) sorted.insert(std::ranges::lower_bound(sorted, item), item);
}

using CheckRatio = std::optional<Fraction> (*)(Trial&, const Graph&, const std::string& legend);

void search_graphs(Trial& trial, Algorithm algorithm, CheckRatio check) {
  // Random graphs lie on a wide plateau of ratio 1, so every other climb starts from the tight
  // family.
  bool from_family = false;
  const auto start = [&] {
    from_family = !from_family;
    if (from_family) return std::get<Graph>(generate("tight-" + name_of(algorithm)).instance);
    return samples::hub_graph(trial.random, 36, false);
  };
  const auto step = [&](const Graph& graph) { return mutated(trial.random, graph); };
  const auto score = [&](const Graph& graph) -> std::optional<ScoredCase> {
    const std::optional<Fraction> found = check(trial, graph, "found by search");
    if (!found) return std::nullopt;

    const std::string explanation =
        concat("the record holder: its cost is ", to_string(*found), " times the optimum");
    return ScoredCase{*found,
                      {.instance = graph, .algorithm = algorithm, .explanation = explanation}};
  };
  climb<Graph>(trial, {.steps = 2500, .start = start, .step = step, .score = score});
}

/// A source, and a cover whose image is the stabilizer.
struct CoveredSource {
  Recipe recipe;
  Members cover;
};

/// The cover's ratio over f, where that is promised to be at most 2.
std::optional<ScoredCase> score_map_back(Trial& trial, const CoveredSource& covered) {
  const Maps maps = trial.settings.maps(covered.recipe);
  if (maps.fault(covered.cover)) return std::nullopt;

  trial.about({covered.recipe});
  const ReducedGraph reduced(maps);
  const Index x = source_optimum(covered.recipe);
  const auto stabilizer = std::get<Stabilizer>(reduced.map_forward(covered.cover));
  const BothRatios ratios = expect_cover_within_bound(trial, reduced, stabilizer, x);
  if (!maps.promises_2f(ratios.f, x)) return std::nullopt;

  const Example example{.instance = covered.recipe,
                        .solution = stabilizer,
                        .explanation = concat("the record holder: at f = ", to_string(ratios.f),
                                              " the cover's ratio is ", to_string(ratios.cover))};
  trial.about(example);
  trial.expect_at_most(ratios.cover, ratios.f * 2, "the cover's ratio");
  return ScoredCase{ratios.cover / ratios.f, example};
}

void search_map_back(Trial& trial, Recipe (*first_source)(Random&),
                     void (*change_source)(Random&, Recipe&)) {
  Random& random = trial.random;
  const auto start = [&] {
    const Recipe recipe = first_source(random);
    return CoveredSource{recipe, random_minimal_cover(random, maps_of(recipe))};
  };
  const auto step = [&](CoveredSource covered) {
    if (random.chance(1, 2)) change_source(random, covered.recipe);
    const Index members = maps_of(covered.recipe).member_count;
    if (random.chance(1, 2)) toggle(covered.cover, random.below(members));
    return covered;
  };
  const auto score = [&](const CoveredSource& covered) { return score_map_back(trial, covered); };
  climb<CoveredSource>(trial, {.steps = 500, .start = start, .step = step, .score = score});
}

Recipe first_graph(Random& random) {
  const Graph nearly_a_matching(10, {{0, 1}, {2, 3}, {4, 5}, {6, 7}, {8, 9}, {1, 2}});
  return {Mkec{{nearly_a_matching}, random.between(2, 5)}};
}

void change_graph(Random& random, Recipe& recipe) {
  Mkec& problem = std::get<Mkec>(recipe.problem);
  const Graph changed = mutated(random, problem.source.graph);
  if (changed.edge_count() >= problem.k) problem.source.graph = changed;
}

Recipe first_set_system(Random& random) {
  SetSystem system;
  while (system.element_count < 7 || system.sets.size() < 9) {
    system = samples::set_system(random, 9, 11);
  }
  return {SetCover{system}};
}

/// One element joins or leaves one set, unless it would then force a set.
void change_set_system(Random& random, Recipe& recipe) {
  SetSystem& system = std::get<SetCover>(recipe.problem).source;
  const Element element = random.below(system.element_count);
  std::vector<Element>& set = system.sets[random.below(system.sets.size())];
  toggle(set, element);

  const auto holds = [&](const std::vector<Element>& other) {
    return std::ranges::binary_search(other, element);
  };
  if (std::ranges::count_if(system.sets, holds) < 2) toggle(set, element);
}

}  // namespace

std::vector<Claim> bad_case_claims() {
  return {{"search-opt-approx", "Search: opt-approx",
           "A search for bad graphs finds none on which opt-approx passes Theorem 2's bound.",
           [](Trial& trial) { search_graphs(trial, Algorithm::opt_approx, check_opt_approx); }},
          {"search-tutte-ones", "Search: tutte-ones",
           "A search for bad graphs finds none on which tutte-ones passes Theorem 28's bound.",
           [](Trial& trial) { search_graphs(trial, Algorithm::tutte_ones, check_tutte_ones); }},
          {"search-mkec-mapper", "Search: MkEC mapper",
           "A search for bad sources and stabilizers finds none that breaks Theorem 13 on the "
           "repaired graph.",
           [](Trial& trial) { search_map_back(trial, first_graph, change_graph); }},
          {"search-setcover-mapper", "Search: Set Cover mapper",
           "A search for bad sources and stabilizers finds none that breaks Theorem 17.",
           [](Trial& trial) { search_map_back(trial, first_set_system, change_set_system); }}};
}

}  // namespace mfasp
