#include "experiments/claims/statements/mkec.hpp"

#include <algorithm>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "experiments/claims/checks/covers.hpp"
#include "experiments/claims/checks/reduction.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/trial.hpp"
#include "experiments/samples.hpp"
#include "generators/mkec/mkec_construction.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/source_search.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

constexpr MkecVariant paper = MkecVariant::paper;
constexpr MkecVariant repaired = MkecVariant::repaired;

Mkec either_variant(Trial& trial) {
  return samples::mkec(trial.random, 7, trial.random.chance(1, 2) ? paper : repaired);
}

/// The vertices of k random triangles, in the numbers of the instance.
std::vector<Vertex> some_triangles(Trial& trial, const Mkec& problem, const ReducedGraph& reduced) {
  const MkecConstruction made = construct(problem);
  const auto first = static_cast<Vertex>(made.first_triangle);
  std::vector<Index> order =
      trial.random.permutation((reduced.graph().listed().vertex_count() - first) / 3);

  // Edge triangles are the scarce ones, so half the trials keep all of those that they can.
  if (trial.random.chance(1, 2)) {
    std::stable_partition(order.begin(), order.end(),
                          [&](Index triangle) { return triangle >= made.edges.size(); });
  }
  order.resize(problem.k);

  std::vector<Vertex> vertices;
  for (const Index triangle : order) {
    for (Index corner = 0; corner < 3; ++corner) {
      vertices.push_back(reduced.numbers()[first + 3 * triangle + corner]);
    }
  }
  return vertices;
}

void lemma_14(Trial& trial) {
  trial.repeat(300, [&] {
    const Mkec problem = either_variant(trial);
    const ReducedGraph reduced = trial.build({problem});
    const std::vector<Vertex> removed = some_triangles(trial, problem, reduced);

    const Mates rest = extend_matching(reduced.graph().listed(),
                                       reduced.decomposed().listed_parts()->mates, removed);
    trial.expect(
        2 * edges_of(rest).size() + removed.size() == reduced.graph().listed().vertex_count(),
        "without some k triangles there is no perfect matching");
  });
}

void lemma_15(Trial& trial) {
  trial.repeat(300, [&] {
    const Mkec problem = either_variant(trial);
    const ReducedGraph reduced = trial.build({problem});
    const Wide copies = construct(problem).first_triangle;
    for (Vertex v = 0; v < reduced.graph().listed().vertex_count(); ++v) {
      const Part stated = v < copies ? Part::y : Part::x;
      trial.expect(reduced.decomposed().listed_parts()->part[reduced.numbers()[v]] == stated,
                   "a vertex is in another part than stated");
    }
  });
}

enum class Padding { counted, forgotten };

/// The cost k + q (x + p)/2 or, as printed, k + q x/2.
CostFormula cost_formula(const Recipe& recipe, Padding padding) {
  const Mkec& problem = std::get<Mkec>(recipe.problem);
  const MkecConstruction made = construct(problem);
  const auto p = padding == Padding::counted ? made.padding : 0;
  return [k = problem.k, q = made.q, p](const Fraction& x) { return (x + p) * q / 2 + k; };
}

void expect_both_ways(Trial& trial, MkecVariant variant, Padding padding) {
  expect_on_all_sources(trial, variant, [&](const Recipe& recipe) {
    const CostFormula cost = cost_formula(recipe, padding);
    expect_image_within(trial, recipe, cost);
    return both_ways(cost);
  });
}

void lemma_16(Trial& trial) { expect_both_ways(trial, repaired, Padding::forgotten); }

void lemma_16_repaired(Trial& trial) { expect_both_ways(trial, paper, Padding::counted); }

/// No image is checked: a dear one would show only that our map forward misses the formula, and not
/// that every stabilizer does.
void lemma_16_printed(Trial& trial) {
  expect_on_all_sources(trial, paper, [](const Recipe& recipe) {
    return both_ways(cost_formula(recipe, Padding::forgotten));
  });
}

/// Exposes the triangles of k edges, disjoint ones for as long as a greedy pass finds them.
Image scattered_image(const Mkec& problem) {
  const MkecConstruction made = construct(problem);
  std::vector<Index> disjoint;
  std::vector<Index> others;
  Choice touched(problem.source.graph.vertex_count(), 0);
  for (Index at = 0; at < made.edges.size(); ++at) {
    const auto [u, v] = made.edges[at];
    if (touched[u] != 0 || touched[v] != 0) {
      others.push_back(at);
    } else {
      disjoint.push_back(at);
      touched[u] = 1;
      touched[v] = 1;
    }
  }

  disjoint.insert(disjoint.end(), others.begin(), others.end());
  disjoint.resize(problem.k);
  std::ranges::sort(disjoint);

  Image image;
  for (const Index at : disjoint) image.exposed.push_back(made.first_triangle + 3 * Wide{at});
  return image;
}

BothRatios check_scattered_image(Trial& trial, const Recipe& recipe) {
  const Mkec& problem = std::get<Mkec>(recipe.problem);
  Maps maps = trial.settings.maps(recipe);
  maps.forward = [&](const Members&) { return scattered_image(problem); };
  const ReducedGraph reduced(maps, {.shuffle = recipe.shuffle});
  const auto stabilizer =
      std::get<Stabilizer>(reduced.map_forward(indices(reduced.maps().member_count)));

  trial.about({recipe, stabilizer});
  const BothRatios ratios =
      expect_cover_within_bound(trial, reduced, stabilizer, source_optimum(recipe));
  expect_cover_ratio_at_most(trial, ratios, ratios.f * 2);
  return ratios;
}

void theorem_13_on(Trial& trial, MkecVariant variant, ClaimPlot plot) {
  const auto add_point = [&](const BothRatios& ratios) {
    trial.measure_exact(plot, {"", "small sources"}, ratios.f, ratios.cover);
  };

  // Exposing n/2 disjoint edges of a clique maps back to all its vertices.
  std::vector<Recipe> cliques;
  for (const Vertex n : {12U, 10U, 8U, 6U}) {
    cliques.push_back({Mkec{{samples::complete_graph(n)}, n / 2, variant}, 1});
  }
  for (const Recipe& recipe : trial.sources(cliques)) {
    trial.once([&] { add_point(check_scattered_image(trial, recipe)); });
  }

  const auto seen = [&](const BothRatios& ratios, const Fraction& /*x*/) { add_point(ratios); };
  expect_on_all_sources(trial, variant, [&](const Recipe& recipe) {
    return ReductionStatement{cost_formula(recipe, Padding::counted), twice_f, seen};
  });
}

void theorem_13(Trial& trial) { theorem_13_on(trial, repaired, ClaimPlot::mkec_repaired); }

void theorem_13_printed(Trial& trial) { theorem_13_on(trial, paper, ClaimPlot::mkec_paper); }

}  // namespace

std::vector<Claim> mkec_claims() {
  return {{"theorem-13", "Our amendment of Theorem 13, for our graph",
           "On our repaired MkEC graph, a stabilizer of f times the least cost maps back to at "
           "most 2f times the fewest vertices that span k edges.",
           theorem_13, Takes::mkec, ClaimVerdict::holds, PaperFigure::mkec},
          {"theorem-13-printed", "The paper's Theorem 13, as printed",
           "On the paper's MkEC graph, a stabilizer of f times the least cost maps back to at most "
           "2f times the fewest vertices that span k edges.",
           theorem_13_printed, Takes::mkec, ClaimVerdict::fails},
          {"lemma-14", "The paper's Lemma 14",
           "Remove any k triangles from the MkEC graph, repaired or not. The rest has a perfect "
           "matching.",
           lemma_14},
          {"lemma-15", "The paper's Lemma 15",
           "In the MkEC graph, repaired or not, the Tutte set is the vertex copies, X is the "
           "triangles, and Z is empty.",
           lemma_15},
          {"lemma-16", "Our amendment of Lemma 16, for our graph",
           "Some x vertices span k edges exactly if our repaired MkEC graph with q copies has a "
           "stabilizer of cost at most k + qx/2.",
           lemma_16, Takes::mkec},
          {"lemma-16-printed", "The paper's Lemma 16, as printed",
           "Some x vertices span k edges exactly if the paper's MkEC graph with q copies has a "
           "stabilizer of cost at most k + qx/2.",
           lemma_16_printed, Takes::mkec, ClaimVerdict::fails},
          {"lemma-16-repaired", "Our amendment of Lemma 16, for the paper's graph",
           "Some x vertices span k edges exactly if the paper's MkEC graph with q copies and p "
           "padding vertices has a stabilizer of cost at most k + q(x + p)/2.",
           lemma_16_repaired, Takes::mkec}};
}

}  // namespace mfasp
