// The reduction from Set Cover: the paper's Section 3.2.
#include "core/size.hpp"
#include "experiments/claims/reproduce.hpp"
#include "experiments/samples.hpp"
#include "generators/set_cover/set_cover_construction.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {
namespace {

constexpr SetCoverVariant paper = SetCoverVariant::paper;

SetCover figure_2() { return {{3, {{0, 1}, {1, 2}, {0, 1, 2}}}, paper}; }

/// The paper's graph has about 2 (nm)^5 edges, so it is drawn less often and for smaller sources.
SetCover sample(Trial& trial) {
  if (!trial.random.chance(1, 8)) return {samples::set_system(trial.random, 9, 9)};
  return {trial.random.chance(1, 2) ? samples::set_system(trial.random, 3, 3)
                                    : samples::set_system(trial.random, 2, 4),
          paper};
}

void expect_parts(Trial& trial, const Instance& instance, const Construction& construction) {
  for (const Group& group : construction.groups) {
    for (Wide v = group.first; v < group.first + group.size * group.repeat; ++v) {
      const Part part = instance.decomposition.part[instance.number[static_cast<Vertex>(v)]];
      trial.expect(part == (group.shape == Shape::independent ? Part::y : Part::x),
                   part == Part::z ? "Z is not empty" : "a vertex is in another part than stated");
    }
  }
}

void claim_18(Trial& trial) {
  trial.repeat(300, [&] {
    const SetCover problem = sample(trial);
    expect_parts(trial, trial.build({problem}), construct(problem).construction);
  });
}

/// The paper's graph with the copies of the empty sets, which construct() leaves out.
Construction with_empty_sets(const SetCover& problem) {
  const SetCoverConstruction made = construct(problem);
  Construction construction = made.construction;
  const Wide clique = construction.groups.empty() ? 3 : construction.groups.back().size;
  std::erase_if(construction.groups,
                [](const Group& group) { return group.first_host.has_value(); });
  std::erase_if(construction.joins, [](const Join& join) { return join.is_tie(); });

  const Wide empty_sets = std::ranges::count(problem.source.sets, std::vector<Element>());
  const Range empty = construction.add("", Shape::independent, empty_sets * made.copies);
  for (Index at = 0; at < made.remainder.elements.size() && empty_sets > 0; ++at) {
    const Range dummy{made.first_of_cycle[at + 1] - 1, 1};
    if (made.remainder.sets_with[at].size() % 2 == 0) construction.joins.push_back({dummy, empty});
  }
  construction.tie_cliques({0, made.first_of_cycle[0]}, clique);
  construction.tie_cliques(empty, clique);
  return construction;
}

void claim_18_printed(Trial& trial) {
  // One element in some sets, beside an empty set.
  std::vector<Recipe> own;
  for (const Index frequency : {3U, 2U, 4U, 5U}) {
    SetSystem system{1, std::vector(frequency, std::vector<Element>{0})};
    system.sets.emplace_back();
    own.push_back({SetCover{system, paper}});
  }
  for (const Recipe& recipe : trial.sources(own)) {
    trial.once([&] {
      trial.about({recipe});
      Maps maps;
      maps.construction = with_empty_sets(std::get<SetCover>(recipe.problem));
      expect_parts(trial, Instance(maps, std::nullopt), maps.construction);
    });
  }
}

/// The paper's cost n (1 + x/2), for a source that forces no set.
std::optional<Statement> formula(const Recipe& recipe) {
  const SetSystem& system = std::get<SetCover>(recipe.problem).source;
  if (!take_forced_sets(system).forced.empty()) return std::nullopt;
  return Statement{[n = system.element_count](const Fraction& x) { return (x / 2 + 1) * n; }};
}

void claim_19(Trial& trial) {
  for (const SetCoverVariant variant : {SetCoverVariant::compact, paper}) {
    trial.validate({SetCover{{}, variant}}, [&](const Recipe& recipe) {
      std::optional<Statement> statement = formula(recipe);
      if (statement) trial.expect_image_within(recipe, statement->cost);
      return statement;
    });
  }
}

void claim_20(Trial& trial) {
  trial.repeat(400, [&] {
    const SetCover problem = sample(trial);
    const Instance instance = trial.build({problem});
    const Solution solution = trial.any_solution(instance.graph);
    const Stabilizer tidy = map_forward(instance, map_back(instance, solution).members);
    trial.expect_at_most(Fraction(tidy.cost()) / solution.cost(), 1,
                         "the tidied cost over the original");
    const Mates mates = mates_of(tidy.matching, instance.graph.vertex_count());
    const auto vertex = [&](Wide v) { return instance.number[static_cast<Vertex>(v)]; };
    for (const Join& tie : construct(problem).construction.joins) {
      for (Wide copy = 0; copy < tie.repeat && tie.is_tie(); ++copy) {
        const Wide clique = tie.left.first + copy * tie.left.stride;
        trial.expect(mates[vertex(tie.right.first + copy)] == vertex(clique),
                     "a copy is not matched to its clique");
        trial.expect(tidy.y[vertex(tie.right.first + copy)] == tidy.y[vertex(tie.right.first)],
                     "two copies of a set differ in y");
        for (Wide v = clique; v < clique + tie.left.stride; ++v)
          trial.expect(tidy.y[vertex(v)] == Half{1}, "y is not 1/2 on a clique");
      }
    }
  });
}

/// What is left of all sets when each that is not needed goes, the largest first.
Members cover_by_small_sets(const Recipe& recipe, const Maps& maps) {
  const auto& sets = std::get<SetCover>(recipe.problem).source.sets;
  std::vector<Index> order = indices(sets.size());
  std::ranges::stable_sort(order, std::greater<>(), [&](Index set) { return sets[set].size(); });
  return minimal_cover(maps, order);
}

/// First n singleton sets beside one set of everything, and then all sources.
void check_factor(Trial& trial, const decltype(Statement::factor)& factor, bool plotted) {
  const auto plot = [&](SetCoverVariant variant) {
    return [&trial, variant, plotted](const Fraction& f, const Fraction& x, const Fraction& found) {
      if (plotted)
        trial.measure(variant == paper ? "setcover-paper" : "setcover-compact",
                      x >= 2 ? "two sets or more are needed" : "one set is enough", f, found);
    };
  };
  std::vector<Recipe> own;
  for (Index n = 5; n <= 9; ++n) {
    SetCover problem{{n, {indices(n)}}};
    for (Element element = 0; element < n; ++element) problem.source.sets.push_back({element});
    own.push_back({problem, 1});
  }
  for (const Recipe& recipe : trial.sources(own)) {
    if (!formula(recipe)) continue;
    trial.once([&] {
      const Instance instance(trial.settings.maps(recipe), recipe.shuffle);
      const Stabilizer stabilizer =
          map_forward(instance, cover_by_small_sets(recipe, instance.maps));
      trial.about({.instance = recipe, .solution = stabilizer});
      const Index x = source_optimum(recipe);
      const auto [f, found] = map_back_checked(trial, instance, solution_of(stabilizer), x);
      if (const auto bound = factor(f, x))
        trial.expect_at_most(found, *bound, concat("at f = ", to_string(f), " the cover's ratio"));
      plot(SetCoverVariant::compact)(f, x, found);
    });
  }
  for (const SetCoverVariant variant : {SetCoverVariant::compact, paper}) {
    trial.validate({SetCover{{}, variant}}, [&](const Recipe& recipe) {
      const std::optional<Statement> statement = formula(recipe);
      return statement ? std::optional(Statement{statement->cost, factor, plot(variant)})
                       : std::nullopt;
    });
  }
}

std::optional<Fraction> twice_if_promised(const Fraction& f, const Fraction& x) {
  return x >= 2 || f <= 2 ? std::optional(f * 2) : std::nullopt;
}
Fraction first_bound(const Fraction& f, const Fraction& x) { return f + (f - 1) * 2 / x; }
Fraction twice(const Fraction& f, const Fraction& /*x*/) { return f * 2; }

void size_bound(Trial& trial, bool first_step) {
  const auto check = [&](const SetCover& problem) {
    trial.about({Recipe{problem}});
    const Wide nm =
        Wide{problem.source.element_count} * std::ssize(take_forced_sets(problem.source).sets);
    if (nm == 0) return;
    const Fraction bound = first_step ? nm * (2 * nm * nm + 3) + nm : 6 * nm * nm * nm;
    const Fraction vertices =
        parse_fraction(size_of(trial.settings.maps({problem}).construction).vertices);
    trial.expect(vertices <= bound, concat("the graph has ", to_string(vertices),
                                           " vertices, and the bound is ", to_string(bound)));
    trial.observe(vertices / bound, 1);
    if (first_step) return;
    trial.measure("setcover-size", "paper", nm, vertices);
    trial.measure("setcover-size", "compact", nm,
                  parse_fraction(reduced_size({SetCover{problem.source}}).vertices));
  };
  for (const Recipe& recipe : trial.sources({{figure_2()}}))
    trial.once([&] { check(std::get<SetCover>(recipe.problem)); });
  trial.repeat(300, [&] { check({samples::set_system(trial.random, 40, 40), paper}); });
}

}  // namespace

std::vector<Claim> set_cover_claims() {
  return {{"theorem-17", "Theorem 17",
           "On the Set Cover graph, a stabilizer of f times the least cost maps back to at most 2f "
           "times the fewest sets, unless f > 2 and one set covers everything.",
           [](Trial& trial) { check_factor(trial, twice_if_promised, true); }, Takes::sets},
          {"claim-18", "Claim 18",
           "If no set is empty, the Tutte set of the Set Cover graph is the set copies, X is the "
           "rest, and Z is empty.",
           claim_18},
          {"claim-18-printed", "Claim 18, as printed",
           "Even if a set is empty, the Tutte set of the Set Cover graph is the set copies, X is "
           "the rest, and Z is empty.",
           claim_18_printed, Takes::sets, true},
          {"claim-19", "Claim 19",
           "A cover of n elements by x sets gives a stabilizer of cost n(1 + x/2), and a least "
           "cover gives the optimum.",
           claim_19, Takes::sets},
          {"claim-20", "Claim 20",
           "At no greater cost, a stabilizer of the Set Cover graph matches each set copy to its "
           "clique, has y = ½ on the cliques, and one y on all copies of a set.",
           claim_20},
          {"claim-21", "Claim 21",
           "If a least cover has x sets, a stabilizer of f times the least cost maps back to a "
           "cover of at most fx + 2(f − 1).",
           [](Trial& trial) { check_factor(trial, first_bound, false); }, Takes::sets},
          {"claim-21-printed", "Claim 21, as printed",
           "If a least cover has x sets, a stabilizer of f times the least cost maps back to a "
           "cover of at most 2fx.",
           [](Trial& trial) { check_factor(trial, twice, false); }, Takes::sets, true},
          {"setcover-size", "Set Cover size",
           "For n elements and m sets, the paper's Set Cover graph has at most 6(nm)³ vertices.",
           [](Trial& trial) { size_bound(trial, false); }, Takes::sets},
          {"setcover-size-printed", "Set Cover size, as printed",
           "For n elements and m sets, the paper's Set Cover graph has at most nm(2(nm)² + 3) + nm "
           "vertices.",
           [](Trial& trial) { size_bound(trial, true); }, Takes::sets, true}};
}

}  // namespace mfasp
