// What docs/reductions.md proves beyond the paper: the sparse variants, the last step of Theorem 1,
// and the sharp factors of the two maps back with the instances that attain them.
#include <cmath>

#include "experiments/claims/factors.hpp"
#include "experiments/claims/reproduce.hpp"
#include "experiments/samples.hpp"
#include "generators/families/family.hpp"
#include "generators/families/family_list.hpp"
#include "generators/recipe.hpp"
#include "generators/set_cover/forced_sets.hpp"
#include "reductions/mkec/densest.hpp"
#include "reductions/validation/oracles.hpp"

namespace mfasp {
namespace {

enum class Says { optimum, back, factor };

/// The optimum is b + t (x - forced)/2, written out apart from the maps.
std::optional<Statement> statement(Trial& trial, Recipe& recipe, Says says) {
  const auto* mkec = std::get_if<Mkec>(&recipe.problem);
  const Remainder remainder =
      mkec != nullptr ? Remainder() : take_forced_sets(std::get<SetCover>(recipe.problem).source);
  const Index base = mkec != nullptr ? static_cast<Index>(mkec->k) : count_of(remainder.elements);
  const Index forced = count_of(remainder.forced);
  // The factor is tried with the fewest copies for which it is stated.
  const Index least =
      says == Says::factor
          ? std::max(1U, maps_of(recipe).source_search().exact_optimum({}).value_or(0) - forced)
          : 0;
  const Index t = says == Says::factor ? std::max(1U, (2 * base + least - 1) / least)
                                       : trial.random.between(1, 4);
  set_copies(recipe, t);

  const auto cost = [=](const Fraction& x) { return (x - forced) * t / 2 + base; };
  if (says == Says::back) return Statement::both_ways(cost);
  if (says == Says::factor)
    return Statement{cost, [](const Fraction& f, const Fraction&) { return f * 2; }};
  trial.expect_image_within(recipe, cost);
  return Statement{cost};
}

template <bool mkec, Says says>
void check_sparse(Trial& trial) {
  Recipe kind = mkec ? Recipe{Mkec()} : Recipe{SetCover()};
  set_variant(kind, "sparse");
  trial.validate(kind, [&](Recipe& recipe) { return statement(trial, recipe, says); });
}

/// The whole chain on a random graph.
void check_chain(Trial& trial, bool exact) {
  const Graph graph = samples::mkec(trial.random, 8).source.graph;
  const Index size = trial.random.between(1, graph.vertex_count());
  Fraction f = 1;
  const Densest found = densest_by(graph, size, Stop(), [&](Index edges, const Stop&) {
    const Instance instance = trial.build({Mkec{{graph}, edges}});
    const Solution solution = exact ? solution_of(trial.solve(instance.graph).stabilizer)
                                    : trial.any_solution(instance.graph);
    f = std::max(f, solution.cost() / instance.maps.cost_of(oracle::mkec(graph, edges)));
    const Members cover = map_back(instance, solution).members;
    return Attempt{edges, cover, exact ? count_of(cover) : 0};
  });
  trial.about({graph});
  const Index best = oracle::densest(graph, size);
  trial.expect(found.members.size() == size && found.spanned <= best,
               "the result is no choice of K vertices");
  trial.expect(found.spanned == best || (!exact && found.spanned > 0),
               concat("K vertices span ", best, " edges, but the chain finds ", found.spanned));
  if (!exact && found.spanned > 0 && size > 1)
    trial.expect_at_most(Fraction(best, found.spanned), densest_factor(f * 2, size),
                         concat("at f = ", to_string(f), " the optimum over the edges spanned"));
}

constexpr Index most_attaining = 10;

struct Attaining {
  Recipe recipe;
  Members cover;
  Index optimum;
};

/// For Set Cover, the many small sets of a greedy trap. For MkEC, as many disjoint edges as a
/// clique beside them has.
Attaining attaining(bool mkec, Index size) {
  if (!mkec) {
    const auto system = std::get<SetSystem>(
        family_named("greedy-trap").generate({{{"d", concat(size)}}}, 1).instance);
    Members cover = indices(system.sets.size());
    std::erase_if(cover,
                  [&](Index set) { return 2 * system.sets[set].size() == system.element_count; });
    return {{SetCover{system}}, cover, 2};
  }
  const Index k = size * (size - 1) / 2;
  std::vector<Edge> edges;
  for (const auto [u, v] : samples::complete_graph(size).edges())
    edges.push_back({2 * k + u, 2 * k + v});
  for (Vertex v = 0; v < 2 * k; v += 2) edges.push_back({v, v + 1});
  return {{Mkec{{Graph(2 * k + size, edges)}, k}}, indices(2 * k), size};
}

/// f, and the ratio of the cover that comes back.
std::pair<Fraction, Fraction> measured(const Attaining& one, const Maps& maps) {
  const BlockInstance instance(maps, 1);
  const BlockStabilizer stabilizer = map_forward(instance, one.cover);
  return {Fraction(stabilizer.cost()) / maps.cost_of(one.optimum),
          Fraction(map_back(instance, stabilizer).members.size(), one.optimum)};
}

/// The sharp bound, given the source's optimum.
Fraction bound_at(bool mkec, const Fraction& f, const Fraction& x) {
  return mkec ? std::min(f + (f - 1) * 2 / x, std::max<Fraction>(1, x - 1)) : f * 2 - 1;
}

void check_sharp(Trial& trial, bool mkec) {
  for (Index size = 3; size <= most_attaining; ++size) {
    trial.once([&] {
      const Attaining one = attaining(mkec, size);
      trial.about({one.recipe});
      const auto [f, found] = measured(one, trial.settings.maps(one.recipe));
      trial.expect(found == (mkec ? f + (f - 1) * 2 / size : f * 2 - 1) &&
                       found == bound_at(mkec, f, one.optimum),
                   "the bound is not attained");
    });
  }
  trial.validate(mkec ? Recipe{Mkec()} : Recipe{SetCover()}, [&](const Recipe& recipe) {
    const Maps maps = maps_of(recipe);
    return Statement{[at_0 = maps.cost_of(0), step = Half{maps.weight}](const Fraction& x) {
                       return x * step + at_0;
                     },
                     [mkec, forced = maps.forced.size()](const Fraction& f, const Fraction& x) {
                       return x >= forced + 2 ? std::optional(bound_at(mkec, f, x)) : std::nullopt;
                     }};
  });
}

}  // namespace

std::vector<Claim> further_claims() {
  return {
      {"theorem-1-exact", "Theorem 1, exactly",
       "Least stabilizers of a graph's MkEC graphs give the K vertices that span the most edges.",
       [](Trial& trial) { trial.repeat(60, [&] { check_chain(trial, true); }); }},
      {"theorem-1", "Theorem 1",
       "Stabilizers of a graph's MkEC graphs within f times the least cost give K vertices whose "
       "edges are within a factor 4f(2fK − 1)/(K − 1) of the most.",
       [](Trial& trial) { trial.repeat(60, [&] { check_chain(trial, false); }); }},
      {"sparse-mkec-optimum", "Sparse MkEC, optimum",
       "If the fewest vertices that span k edges are x, the sparse MkEC graph with t copies has "
       "the optimum k + tx/2.",
       check_sparse<true, Says::optimum>},
      {"sparse-mkec-back", "Sparse MkEC, back",
       "On the sparse MkEC graph with t copies, a stabilizer of cost C maps back to at most 2(C − "
       "k)/t vertices.",
       check_sparse<true, Says::back>},
      {"sparse-mkec-factor", "Sparse MkEC, factor",
       "Theorem 13 holds for the sparse graph with t copies if tx ≥ 2k, where x is the fewest "
       "vertices that span k edges.",
       check_sparse<true, Says::factor>},
      {"sparse-setcover-optimum", "Sparse Set Cover, optimum",
       "If a least cover of n elements has x sets, the sparse Set Cover graph with t copies has "
       "the optimum n + tx/2.",
       check_sparse<false, Says::optimum>},
      {"sparse-setcover-back", "Sparse Set Cover, back",
       "On the sparse graph of n elements with t copies, a stabilizer of cost C maps back to at "
       "most 2(C − n)/t sets, besides those that every cover needs.",
       check_sparse<false, Says::back>},
      {"sparse-setcover-factor", "Sparse Set Cover, factor",
       "Theorem 17 holds for the sparse graph with t copies if tx ≥ 2n, where a least cover of the "
       "n elements has x sets.",
       check_sparse<false, Says::factor>},
      {"sharp-mkec", "MkEC, sharp factor",
       "If the fewest vertices that span k edges are x, a stabilizer of f times the least cost "
       "maps back to at most min(f + 2(f − 1)/x, x − 1) times as many. On the repaired graph, "
       "disjoint edges beside a clique attain that.",
       [](Trial& trial) { check_sharp(trial, true); }},
      {"sharp-setcover", "Set Cover, sharp factor",
       "If two sets or more are needed, a stabilizer of f times the least cost maps back to at "
       "most 2f − 1 times the fewest sets. The family greedy-trap attains that.",
       [](Trial& trial) { check_sharp(trial, false); }}};
}

void add_factor_bounds(Plot& plot, bool mkec, bool claimed, bool sharp) {
  double right = 2;
  for (const Series& series : plot.series) {
    for (const auto& [f, found] : series.points) right = std::max(right, f <= plot.most_x ? f : 0);
  }
  plot.of(claimed ? "2f, the paper's bound" : "2f, not claimed here", Series::Style::bound)
      .points = {{1, 2}, {right, 2 * right}};
  if (!claimed || !sharp) return;
  constexpr int steps = 40;
  for (int step = 0; step <= steps; ++step) {
    const double f = std::pow(right, static_cast<double>(step) / steps);
    const double for_mkec = std::min((5 * f - 2) / 3, (f - 1 + std::sqrt(f * f + 10 * f - 7)) / 2);
    plot.of(mkec ? "the sharp bound" : "2f − 1, the sharp bound", Series::Style::bound)
        .points.emplace_back(f, mkec ? for_mkec : 2 * f - 1);
  }
  for (Index size = 3; size <= most_attaining; ++size) {
    const Attaining one = attaining(mkec, size);
    const auto [f, found] = measured(one, maps_of(one.recipe));
    if (f.approximate() <= right)
      plot.of("instances that attain it", Series::Style::record)
          .points.emplace_back(f.approximate(), found.approximate());
  }
}

}  // namespace mfasp
