#include "experiments/claims/statements/set_cover.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/solution.hpp"
#include "experiments/claims/checks/covers.hpp"
#include "experiments/claims/checks/reduction.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/trial.hpp"
#include "experiments/samples.hpp"
#include "generators/construction.hpp"
#include "generators/set_cover/forced_sets.hpp"
#include "generators/set_cover/set_cover_construction.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

constexpr SetCoverVariant paper = SetCoverVariant::paper;
constexpr SetCoverVariant compact = SetCoverVariant::compact;

/// The paper's graph has about 2 (nm)^5 edges, so it is drawn less often and for smaller sources.
SetCover sample(Trial& trial) {
  if (!trial.random.chance(1, 8)) return {samples::set_system(trial.random, 9, 9)};
  if (trial.random.chance(1, 2)) return {samples::set_system(trial.random, 3, 3), paper};
  return {samples::set_system(trial.random, 2, 4), paper};
}

void expect_parts(Trial& trial, const ReducedGraph& reduced, const Construction& construction) {
  for (const Group& group : construction.groups) {
    const Part stated = group.shape == Shape::independent ? Part::y : Part::x;
    for (Wide v = group.first; v < group.first + group.size * group.repeat; ++v) {
      const Part part =
          reduced.decomposed().listed_parts()->part[reduced.numbers()[static_cast<Vertex>(v)]];
      trial.expect(part == stated,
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
      expect_parts(trial, ReducedGraph(maps), maps.construction);
    });
  }
}

/// The paper assumes that every element lies in two sets or more.
bool forces_a_set(const Recipe& recipe) {
  return !take_forced_sets(std::get<SetCover>(recipe.problem).source).forced.empty();
}

/// The paper's cost n (1 + x/2).
CostFormula cost_formula(const Recipe& recipe) {
  const Element n = std::get<SetCover>(recipe.problem).source.element_count;
  return [n](const Fraction& x) { return (x / 2 + 1) * n; };
}

void claim_19(Trial& trial) {
  const auto statement_for = [&](const Recipe& recipe) -> std::optional<ReductionStatement> {
    if (forces_a_set(recipe)) return std::nullopt;

    expect_image_within(trial, recipe, cost_formula(recipe));
    return ReductionStatement{cost_formula(recipe)};
  };
  expect_on_all_sources(trial, compact, statement_for);
  expect_on_all_sources(trial, paper, statement_for);
}

/// The tie joins each copy of a set to the first vertex of a clique of its own.
void expect_tidy(Trial& trial, const ReducedGraph& reduced, const Stabilizer& tidy,
                 const Mates& mates, const Join& tie) {
  const auto vertex = [&](Wide v) { return reduced.numbers()[static_cast<Vertex>(v)]; };
  const Wide clique_size = tie.left.stride;
  for (Wide at = 0; at < tie.repeat; ++at) {
    const Vertex copy = vertex(tie.right.first + at);
    const Wide clique = tie.left.first + at * clique_size;

    trial.expect(mates[copy] == vertex(clique), "a copy is not matched to its clique");
    trial.expect(tidy.y[copy] == tidy.y[vertex(tie.right.first)],
                 "two copies of a set differ in y");
    for (Wide v = clique; v < clique + clique_size; ++v) {
      trial.expect(tidy.y[vertex(v)] == Half{1}, "y is not 1/2 on a clique");
    }
  }
}

void claim_20(Trial& trial) {
  trial.repeat(400, [&] {
    const SetCover problem = sample(trial);
    const ReducedGraph reduced = trial.build({problem});
    const Solution solution = trial.any_solution(reduced.graph().listed());
    const auto tidy = std::get<Stabilizer>(reduced.map_forward(reduced.map_back(solution).members));
    trial.expect_at_most(Fraction(tidy.cost()) / solution.cost(), 1,
                         "the tidied cost over the original");

    const Mates mates = mates_of(tidy.matching, reduced.graph().listed().vertex_count());
    for (const Join& join : construct(problem).construction.joins) {
      if (join.is_tie()) expect_tidy(trial, reduced, tidy, mates, join);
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

/// One set of all n elements, beside the n sets of one.
std::vector<Recipe> singletons_beside_everything() {
  std::vector<Recipe> recipes;
  for (Index n = 5; n <= 9; ++n) {
    SetCover problem{{n, {indices(n)}}};
    for (Element element = 0; element < n; ++element) problem.source.sets.push_back({element});
    recipes.push_back({problem, 1});
  }
  return recipes;
}

using SeeRatios = std::function<void(SetCoverVariant, const BothRatios&, const Fraction& x)>;

void check_small_sets(Trial& trial, const Recipe& recipe, const FactorFormula& factor,
                      const SeeRatios& see) {
  const ReducedGraph reduced(trial.settings.maps(recipe), {.shuffle = recipe.shuffle});
  const auto stabilizer =
      std::get<Stabilizer>(reduced.map_forward(cover_by_small_sets(recipe, reduced.maps())));
  trial.about({recipe, stabilizer});

  const Index x = source_optimum(recipe);
  const BothRatios ratios = expect_cover_within_bound(trial, reduced, stabilizer, x);
  if (const auto bound = factor(ratios.f, x)) expect_cover_ratio_at_most(trial, ratios, *bound);
  see(compact, ratios, x);
}

/// First on the covers that are known to be bad, and then on all sources.
void check_factor(Trial& trial, const FactorFormula& factor, const SeeRatios& see) {
  for (const Recipe& recipe : trial.sources(singletons_beside_everything())) {
    if (!forces_a_set(recipe)) trial.once([&] { check_small_sets(trial, recipe, factor, see); });
  }

  for (const SetCoverVariant variant : {compact, paper}) {
    const auto seen = [&](const BothRatios& ratios, const Fraction& x) { see(variant, ratios, x); };
    const auto statement_for = [&](const Recipe& recipe) -> std::optional<ReductionStatement> {
      if (forces_a_set(recipe)) return std::nullopt;
      return ReductionStatement{cost_formula(recipe), factor, seen};
    };
    expect_on_all_sources(trial, variant, statement_for);
  }
}

void see_nothing(SetCoverVariant /*variant*/, const BothRatios& /*ratios*/, const Fraction& /*x*/) {
}

void theorem_17(Trial& trial) {
  const auto twice_if_promised = [](const Fraction& f, const Fraction& x) {
    return x >= 2 || f <= 2 ? twice_f(f, x) : std::nullopt;
  };
  const auto add_point = [&](SetCoverVariant variant, const BothRatios& ratios, const Fraction& x) {
    const auto plot = variant == paper ? ClaimPlot::set_cover_paper : ClaimPlot::set_cover_compact;
    const char* const series = x >= 2 ? "two sets or more are needed" : "one set is enough";
    const char* const legend = x >= 2 ? "other small sources" : "one set is enough";
    trial.measure_exact(plot, {series, legend}, ratios.f, ratios.cover);
  };
  check_factor(trial, twice_if_promised, add_point);
}

void claim_21(Trial& trial) {
  const auto factor = [](const Fraction& f, const Fraction& x) { return f + (f - 1) * 2 / x; };
  check_factor(trial, factor, see_nothing);
}

void claim_21_printed(Trial& trial) { check_factor(trial, twice_f, see_nothing); }

}  // namespace

std::vector<Claim> set_cover_claims() {
  return {{"theorem-17", "Our form of Theorem 17, with one exception",
           "On the Set Cover graph, a stabilizer of f times the least cost maps back to at most 2f "
           "times the fewest sets, unless f > 2 and one set covers everything.",
           theorem_17, Takes::sets, ClaimVerdict::holds, PaperFigure::set_cover},
          {"claim-18", "Our amendment of Claim 18",
           "If no set is empty, the Tutte set of the Set Cover graph is the set copies, X is the "
           "rest, and Z is empty.",
           claim_18},
          {"claim-18-printed", "The paper's Claim 18, as printed",
           "Even if a set is empty, the Tutte set of the Set Cover graph is the set copies, X is "
           "the rest, and Z is empty.",
           claim_18_printed, Takes::sets, ClaimVerdict::fails},
          {"claim-19", "The paper's Claim 19",
           "A cover of n elements by x sets gives a stabilizer of cost n(1 + x/2), and a least "
           "cover gives the optimum.",
           claim_19, Takes::sets},
          {"claim-20", "The paper's Claim 20",
           "At no greater cost, a stabilizer of the Set Cover graph matches each set copy to its "
           "clique, has y = ½ on the cliques, and one y on all copies of a set.",
           claim_20},
          {"claim-21", "Our amendment of Claim 21",
           "If a least cover has x sets, a stabilizer of f times the least cost maps back to a "
           "cover of at most fx + 2(f − 1).",
           claim_21, Takes::sets},
          {"claim-21-printed", "The paper's Claim 21, as printed",
           "If a least cover has x sets, a stabilizer of f times the least cost maps back to a "
           "cover of at most 2fx.",
           claim_21_printed, Takes::sets, ClaimVerdict::fails}};
}

}  // namespace mfasp
