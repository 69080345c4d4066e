#include "experiments/claims/statements/sizes.hpp"

#include <algorithm>
#include <functional>
#include <iterator>
#include <vector>

#include "core/amount.hpp"
#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/trial.hpp"
#include "experiments/claims/variants.hpp"
#include "experiments/samples.hpp"
#include "generators/construction.hpp"
#include "generators/recipe.hpp"
#include "generators/set_cover/forced_sets.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {
namespace {

Fraction vertex_count(const Trial& trial, const Recipe& recipe) {
  return parse_fraction(size_of(trial.settings.maps(recipe).construction).vertices);
}

void plot_size(Trial& trial, ClaimPlot plot, const Recipe& recipe, const Fraction& source_size) {
  const SeriesName series{variant_name(recipe), variant_title(variant_of(recipe))};
  trial.measure_exact(plot, series, source_size, vertex_count(trial, recipe));
}

void expect_mkec_size(Trial& trial, const Mkec& problem) {
  trial.about({Recipe{problem}});
  const Wide n = problem.source.graph.vertex_count();
  const Wide cube = n * n * n;
  const Fraction vertices = vertex_count(trial, {problem});

  trial.expect(vertices <= 7 * cube, concat("the graph has ", to_string(vertices),
                                            " vertices, and 7n³ is ", to_string(7 * cube)));
  trial.observe(vertices / cube, 7);
}

/// The k for which the paper's graph of a clique is largest: (m - n)/2.
Mkec worst_clique(Vertex n, MkecVariant variant) {
  const Index edges = n * (n - 1) / 2;
  return {{samples::complete_graph(n)}, std::max(1U, (edges - n) / 2), variant};
}

void mkec_size(Trial& trial, MkecVariant variant) {
  for (const Recipe& recipe : trial.sources({{worst_clique(40, variant)}})) {
    trial.once([&] { expect_mkec_size(trial, std::get<Mkec>(recipe.problem)); });
  }
  if (trial.settings.only) return;

  for (Vertex n = 4; n <= 100; n += 4) {
    trial.once([&] {
      const Mkec problem = worst_clique(n, variant);
      expect_mkec_size(trial, problem);
      plot_size(trial, ClaimPlot::mkec_size, {problem}, n);
    });
  }
  trial.repeat(300, [&] { expect_mkec_size(trial, samples::mkec(trial.random, 50, variant)); });
}

/// nm, for the n elements and the m sets that the construction keeps.
using SetCoverCheck = std::function<void(const SetCover&, Wide nm)>;

/// The source of the paper's Figure 2, and then random ones.
void for_set_systems(Trial& trial, const SetCoverCheck& check) {
  const auto visit = [&](const SetCover& problem) {
    trial.about({Recipe{problem}});
    const Wide nm =
        Wide{problem.source.element_count} * std::ssize(take_forced_sets(problem.source).sets);
    if (nm > 0) check(problem, nm);
  };

  const SetCover figure_2{{3, {{0, 1}, {1, 2}, {0, 1, 2}}}, SetCoverVariant::paper};
  for (const Recipe& recipe : trial.sources({{figure_2}})) {
    trial.once([&] { visit(std::get<SetCover>(recipe.problem)); });
  }
  trial.repeat(300, [&] {
    visit({samples::set_system(trial.random, 40, 40), SetCoverVariant::paper});
  });
}

void expect_set_cover_size(Trial& trial, const SetCover& problem, const Fraction& bound) {
  const Fraction vertices = vertex_count(trial, {problem});
  trial.expect(vertices <= bound, concat("the graph has ", to_string(vertices),
                                         " vertices, and the bound is ", to_string(bound)));
  trial.observe(vertices / bound, 1);
}

void set_cover_size(Trial& trial) {
  for_set_systems(trial, [&](const SetCover& problem, Wide nm) {
    expect_set_cover_size(trial, problem, 6 * nm * nm * nm);
    plot_size(trial, ClaimPlot::set_cover_size, {problem}, nm);
    plot_size(trial, ClaimPlot::set_cover_size,
              {SetCover{problem.source, SetCoverVariant::compact}}, nm);
  });
}

void set_cover_size_printed(Trial& trial) {
  for_set_systems(trial, [&](const SetCover& problem, Wide nm) {
    expect_set_cover_size(trial, problem, nm * (2 * nm * nm + 3) + nm);
  });
}

}  // namespace

std::vector<Claim> mkec_size_claims() {
  return {{"mkec-size", "Our amendment of the MkEC size, for our graph",
           "For a source of n vertices, our repaired MkEC graph has at most 7n³.",
           [](Trial& trial) { mkec_size(trial, MkecVariant::repaired); }, Takes::mkec},
          {"mkec-size-printed", "The paper's MkEC size, as printed",
           "For a source of n vertices, the paper's MkEC graph has at most 7n³.",
           [](Trial& trial) { mkec_size(trial, MkecVariant::paper); }, Takes::mkec,
           ClaimVerdict::fails}};
}

std::vector<Claim> set_cover_size_claims() {
  return {{"setcover-size", "The paper's Set Cover size, final bound",
           "For n elements and m sets, the paper's Set Cover graph has at most 6(nm)³ vertices.",
           set_cover_size, Takes::sets},
          {"setcover-size-printed", "The paper's Set Cover size, first bound as printed",
           "For n elements and m sets, the paper's Set Cover graph has at most nm(2(nm)² + 3) + nm "
           "vertices.",
           set_cover_size_printed, Takes::sets, ClaimVerdict::fails}};
}

}  // namespace mfasp
