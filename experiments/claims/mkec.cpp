// The reduction from Minimum k-Edge Coverage: the paper's Section 3.1.
#include "core/size.hpp"
#include "experiments/claims/reproduce.hpp"
#include "experiments/samples.hpp"
#include "generators/mkec/mkec_construction.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {
namespace {

constexpr MkecVariant paper = MkecVariant::paper;
constexpr MkecVariant repaired = MkecVariant::repaired;

Mkec clique(Vertex n, std::uint64_t k, MkecVariant variant) {
  return {{samples::complete_graph(n)}, k, variant};
}

Mkec either_variant(Trial& trial) {
  return samples::mkec(trial.random, 7, trial.random.chance(1, 2) ? paper : repaired);
}

void lemma_14(Trial& trial) {
  trial.repeat(300, [&] {
    const Mkec problem = either_variant(trial);
    const Instance instance = trial.build({problem});
    const MkecConstruction made = construct(problem);
    const auto first = static_cast<Vertex>(made.first_triangle);
    // Edge triangles are the scarce ones, so half the trials keep all of those that they can.
    const Index triangles = (instance.graph.vertex_count() - first) / 3;
    std::vector<Index> order = trial.random.permutation(triangles);
    if (trial.random.chance(1, 2))
      std::stable_partition(order.begin(), order.end(),
                            [&](Index at) { return at >= made.edges.size(); });
    std::vector<Vertex> removed;
    for (Index at = 0; at < 3 * problem.k; ++at)
      removed.push_back(instance.number[first + 3 * order[at / 3] + at % 3]);
    const std::size_t matched =
        2 * edges_of(extend_matching(instance.graph, instance.decomposition.mates, removed)).size();
    trial.expect(matched + removed.size() == instance.graph.vertex_count(),
                 "without some k triangles there is no perfect matching");
  });
}

void lemma_15(Trial& trial) {
  trial.repeat(300, [&] {
    const Mkec problem = either_variant(trial);
    const Instance instance = trial.build({problem});
    const Wide copies = construct(problem).first_triangle;
    for (Vertex v = 0; v < instance.graph.vertex_count(); ++v) {
      trial.expect(
          instance.decomposition.part[instance.number[v]] == (v < copies ? Part::y : Part::x),
          "a vertex is in another part than stated");
    }
  });
}

/// The cost k + q (x + p)/2 or, as printed, k + q x/2.
auto formula(const Recipe& recipe, bool counts_padding) {
  const Mkec& problem = std::get<Mkec>(recipe.problem);
  const MkecConstruction made = construct(problem);
  return [k = problem.k, q = made.q, p = counts_padding ? made.padding : 0](const Fraction& x) {
    return (x + p) * q / 2 + k;
  };
}

void lemma_16_on(Trial& trial, MkecVariant variant, bool counts_padding) {
  trial.validate({Mkec{.source = {}, .variant = variant}}, [&](const Recipe& recipe) {
    if (counts_padding || variant == repaired)
      trial.expect_image_within(recipe, formula(recipe, counts_padding));
    return Statement::both_ways(formula(recipe, counts_padding));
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
    const bool apart = touched[u] == 0 && touched[v] == 0;
    (apart ? disjoint : others).push_back(at);
    if (apart) touched[u] = touched[v] = 1;
  }
  disjoint.insert(disjoint.end(), others.begin(), others.end());
  disjoint.resize(problem.k);
  std::ranges::sort(disjoint);

  Image image;
  for (const Index at : disjoint) image.exposed.push_back(made.first_triangle + 3 * Wide{at});
  return image;
}

void theorem_13_on(Trial& trial, MkecVariant variant) {
  const auto plot = [&](const Fraction& f, const Fraction&, const Fraction& found) {
    trial.measure(variant == paper ? "mkec-paper" : "mkec-repaired", "", f, found);
  };
  // Exposing n/2 disjoint edges of a clique maps back to all its vertices.
  std::vector<Recipe> cliques;
  for (const Vertex n : {12U, 10U, 8U, 6U}) cliques.push_back({clique(n, n / 2, variant), 1});
  for (const Recipe& recipe : trial.sources(cliques)) {
    trial.once([&] {
      const Mkec& problem = std::get<Mkec>(recipe.problem);
      Instance instance(trial.settings.maps(recipe), recipe.shuffle);
      instance.maps.forward = [&](const Members&) { return scattered_image(problem); };
      const Stabilizer stabilizer = map_forward(instance, indices(instance.maps.member_count));
      trial.about({.instance = recipe, .solution = stabilizer});
      const Index x = source_optimum({problem});
      const auto [f, found] = map_back_checked(trial, instance, solution_of(stabilizer), x);
      trial.expect_at_most(found, f * 2, concat("at f = ", to_string(f), " the cover's ratio"));
      plot(f, x, found);
    });
  }
  trial.validate({Mkec{.source = {}, .variant = variant}}, [&](const Recipe& recipe) {
    return Statement{formula(recipe, true),
                     [](const Fraction& f, const Fraction&) { return f * 2; }, plot};
  });
}

void check_size(Trial& trial, const Mkec& problem) {
  trial.about({Recipe{problem}});
  const Wide n = problem.source.graph.vertex_count();
  const Fraction vertices =
      parse_fraction(size_of(trial.settings.maps({problem}).construction).vertices);
  trial.expect(vertices <= 7 * n * n * n,
               concat("the graph has ", to_string(vertices), " vertices, and 7n³ is ",
                      to_string(7 * n * n * n)));
  trial.observe(vertices / (n * n * n), 7);
}

void size_bound_on(Trial& trial, MkecVariant variant) {
  for (const Recipe& recipe : trial.sources({{clique(40, 370, variant)}}))
    trial.once([&] { check_size(trial, std::get<Mkec>(recipe.problem)); });
  for (Vertex n = 4; n <= 100 && !trial.settings.only; n += 4) {
    trial.once([&] {
      const Mkec problem = clique(n, std::max(1U, (n * (n - 1) / 2 - n) / 2), variant);
      check_size(trial, problem);
      trial.measure("mkec-size", variant == paper ? "paper" : "repaired", n,
                    parse_fraction(reduced_size({problem}).vertices));
    });
  }
  trial.repeat(300, [&] { check_size(trial, samples::mkec(trial.random, 50, variant)); });
}

}  // namespace

std::vector<Claim> mkec_claims() {
  return {{"theorem-13", "Theorem 13",
           "On the repaired MkEC graph, a stabilizer of f times the least cost maps back to at "
           "most 2f times the fewest vertices that span k edges.",
           [](Trial& trial) { theorem_13_on(trial, repaired); }, Takes::mkec},
          {"theorem-13-printed", "Theorem 13, as printed",
           "On the paper's MkEC graph, a stabilizer of f times the least cost maps back to at most "
           "2f times the fewest vertices that span k edges.",
           [](Trial& trial) { theorem_13_on(trial, paper); }, Takes::mkec, true},
          {"lemma-14", "Lemma 14",
           "Remove any k triangles from the MkEC graph, repaired or not. The rest has a perfect "
           "matching.",
           lemma_14},
          {"lemma-15", "Lemma 15",
           "In the MkEC graph, repaired or not, the Tutte set is the vertex copies, X is the "
           "triangles, and Z is empty.",
           lemma_15},
          {"lemma-16", "Lemma 16",
           "Some x vertices span k edges exactly if the repaired MkEC graph with q copies has a "
           "stabilizer of cost at most k + qx/2.",
           [](Trial& trial) { lemma_16_on(trial, repaired, false); }, Takes::mkec},
          {"lemma-16-printed", "Lemma 16, as printed",
           "Some x vertices span k edges exactly if the paper's MkEC graph with q copies has a "
           "stabilizer of cost at most k + qx/2.",
           [](Trial& trial) { lemma_16_on(trial, paper, false); }, Takes::mkec, true},
          {"lemma-16-repaired", "Lemma 16, repaired",
           "Some x vertices span k edges exactly if the paper's MkEC graph with q copies and p "
           "padding vertices has a stabilizer of cost at most k + q(x + p)/2.",
           [](Trial& trial) { lemma_16_on(trial, paper, true); }, Takes::mkec},
          {"mkec-size", "MkEC size",
           "For a source of n vertices, the repaired MkEC graph has at most 7n³.",
           [](Trial& trial) { size_bound_on(trial, repaired); }, Takes::mkec},
          {"mkec-size-printed", "MkEC size, as printed",
           "For a source of n vertices, the paper's MkEC graph has at most 7n³.",
           [](Trial& trial) { size_bound_on(trial, paper); }, Takes::mkec, true}};
}

}  // namespace mfasp
