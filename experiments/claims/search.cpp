// Hill-climbing for bad cases. A step changes the instance or the solution a little, and is kept
// unless it scores lower. Every case on the way is also checked against its bound.
#include "experiments/claims/reproduce.hpp"
#include "experiments/samples.hpp"
#include "generators/families/family.hpp"
#include "generators/families/family_list.hpp"

namespace mfasp {
namespace {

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

/// `score` gives nothing for a state that does not count, and otherwise describes it in `witness`.
template <typename State>
void climb(Trial& trial, std::size_t steps, const std::function<State()>& start,
           const std::function<State(State)>& step,
           const std::function<std::optional<Fraction>(const State&, Witness&)>& score) {
  Fraction record = 0;
  for (int restart = 0; restart < (trial.settings.thorough ? 60 : 4); ++restart) {
    State current = start();
    Fraction height = 0;
    for (std::size_t taken = 0; taken < steps; ++taken) {
      const State next = taken == 0 ? current : step(current);
      Witness witness{Graph()};
      std::optional<Fraction> found;
      trial.once([&] {
        found = score(next, witness);
        if (!found) --trial.finding.instances;
      });
      if (!found || *found < height) continue;
      current = next;
      height = *found;
      if (height <= record || trial.finding.violations > 0) continue;
      record = height;
      trial.finding.witness = witness;
    }
  }
}

void search_graphs(Trial& trial, const std::string& algorithm,
                   std::optional<Fraction> (*check)(Trial&, const Graph&)) {
  // Random graphs lie on a wide plateau of ratio 1, so every other climb starts from the tight
  // family.
  const auto start = [&, from_family = false]() mutable {
    from_family = !from_family;
    return from_family
               ? std::get<Graph>(family_named("tight-" + algorithm).generate({}, 1).instance)
               : samples::hub_graph(trial.random, 36, false);
  };
  climb<Graph>(
      trial, 2500, start, [&](const Graph& graph) { return mutated(trial.random, graph); },
      [&](const Graph& graph, Witness& witness) {
        const auto found = check(trial, graph);
        if (found)
          witness = {graph,
                     "the record holder: its cost is " + to_string(*found) + " times the optimum",
                     "solve --algorithm " + algorithm};
        return found;
      });
}

/// A source, and a cover whose image is the solution.
struct Case {
  Recipe recipe;
  Members cover;
};

void search_mapper(Trial& trial, const std::function<Recipe()>& start,
                   const std::function<void(Recipe&)>& change) {
  const auto step = [&](Case state) {
    if (trial.random.chance(1, 2)) change(state.recipe);
    const Index count = maps_of(state.recipe).member_count;
    if (trial.random.chance(1, 2)) toggle(state.cover, trial.random.below(count));
    return state;
  };
  const auto score = [&](const Case& state, Witness& witness) -> std::optional<Fraction> {
    const Maps maps = trial.settings.maps(state.recipe);
    if (maps.fault(state.cover)) return std::nullopt;
    trial.about({state.recipe});
    const Instance instance(maps, std::nullopt);
    const Index optimum = source_optimum(state.recipe);
    const Stabilizer stabilizer = map_forward(instance, state.cover);
    const auto [f, found] = map_back_checked(trial, instance, solution_of(stabilizer), optimum);
    if (!maps.promises_2f(f, optimum)) return std::nullopt;
    witness = {state.recipe,
               concat("the record holder: at f = ", to_string(f), " the cover's ratio is ",
                      to_string(found)),
               "", stabilizer};
    trial.about(witness);
    trial.expect_at_most(found, f * 2, "the cover's ratio");
    return found / f;
  };
  const auto first = [&] {
    const Recipe recipe = start();
    return Case{recipe, random_cover(trial.random, maps_of(recipe), false)};
  };
  climb<Case>(trial, 500, first, step, score);
}

void search_mkec_mapper(Trial& trial) {
  Random& random = trial.random;
  search_mapper(
      trial,
      [&] {
        return Recipe{Mkec{{Graph(10, {{0, 1}, {2, 3}, {4, 5}, {6, 7}, {8, 9}, {1, 2}})},
                           random.between(2, 5)}};
      },
      [&](Recipe& recipe) {
        Mkec& problem = std::get<Mkec>(recipe.problem);
        const Graph changed = mutated(random, problem.source.graph);
        if (changed.edge_count() >= problem.k) problem.source.graph = changed;
      });
}

void search_set_cover_mapper(Trial& trial) {
  Random& random = trial.random;
  const auto start = [&] {
    SetSystem system;
    while (system.element_count < 7 || system.sets.size() < 9)
      system = samples::set_system(random, 9, 11);
    return Recipe{SetCover{system}};
  };
  search_mapper(trial, start, [&](Recipe& recipe) {
    SetSystem& system = std::get<SetCover>(recipe.problem).source;
    const Element element = random.below(system.element_count);
    std::vector<Element>& set = system.sets[random.below(system.sets.size())];
    toggle(set, element);
    const auto holds = [&](const std::vector<Element>& other) {
      return std::ranges::binary_search(other, element);
    };
    if (std::ranges::count_if(system.sets, holds) < 2) toggle(set, element);
  });
}

}  // namespace

std::vector<Claim> search_claims() {
  return {{"search-opt-approx", "Search: opt-approx",
           "A search for bad graphs finds none on which opt-approx passes Theorem 2's bound.",
           [](Trial& trial) { search_graphs(trial, "opt-approx", check_opt_approx); }},
          {"search-tutte-ones", "Search: tutte-ones",
           "A search for bad graphs finds none on which tutte-ones passes Theorem 28's bound.",
           [](Trial& trial) { search_graphs(trial, "tutte-ones", check_tutte_ones); }},
          {"search-mkec-mapper", "Search: MkEC mapper",
           "A search for bad sources and stabilizers finds none that breaks Theorem 13 on the "
           "repaired graph.",
           search_mkec_mapper},
          {"search-setcover-mapper", "Search: Set Cover mapper",
           "A search for bad sources and stabilizers finds none that breaks Theorem 17.",
           search_set_cover_mapper}};
}

}  // namespace mfasp
