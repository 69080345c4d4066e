// What docs/reductions.md proves beyond the paper: the sparse variants, and the last step of
// Theorem 1.
#include "experiments/claims/reproduce.hpp"
#include "experiments/oracles.hpp"
#include "experiments/samples.hpp"
#include "generators/variants.hpp"
#include "reductions/densest.hpp"

namespace mfasp {
namespace {

/// A sparse recipe, with its optimum b + t (x - forced)/2 written out apart from the maps.
struct Sample {
  Recipe recipe;
  Index base;
  Index forced;
  Index optimum = source_optimum(recipe);

  [[nodiscard]] Fraction cost_of(std::size_t size) const {
    return Fraction(base) + Fraction(Wide{copies_of(recipe).value_or(1)} * (size - forced), 2);
  }
};

template <bool mkec>
Sample sample(Random& random) {
  Sample made = [&]() -> Sample {
    if (mkec) {
      const Mkec problem = samples::mkec(random, 8, MkecVariant::sparse);
      return {{problem}, static_cast<Index>(problem.k), 0};
    }
    const SetCover problem{samples::set_system(random, 7, 7, 1), SetCoverVariant::sparse};
    const Remainder remainder = take_forced_sets(problem.source);
    return {{problem}, count_of(remainder.elements), count_of(remainder.forced)};
  }();
  set_copies(made.recipe, random.between(1, 4));
  return made;
}

template <bool mkec>
void optimum(Trial& trial) {
  trial.repeat(200, [&] {
    const Sample source = sample<mkec>(trial.random);
    const Instance instance = trial.build(source.recipe);
    const Half found = trial.optimum(instance.graph);
    trial.expect(Fraction(found) == source.cost_of(source.optimum),
                 concat("the optimum is ", to_string(found), ", but the formula gives ",
                        to_string(source.cost_of(source.optimum))));
    const Members cover = random_cover(trial.random, instance.maps, true);
    trial.expect(Fraction(map_forward(instance, cover).cost()) <= source.cost_of(cover.size()),
                 "a cover's image costs more than the formula");
  });
}

template <bool mkec>
void size_bound(Trial& trial) {
  trial.repeat(300, [&] {
    const Sample source = sample<mkec>(trial.random);
    const Instance instance = trial.build(source.recipe);
    const Solution solution = trial.any_solution(instance.graph);
    trial.expect(source.cost_of(map_back(instance, solution).members.size()) <= solution.cost(),
                 "a stabilizer maps back to more members than the formula allows");
  });
}

/// With the fewest copies for which the factor is stated.
template <bool mkec>
void factor(Trial& trial) {
  trial.repeat(200, [&] {
    Sample source = sample<mkec>(trial.random);
    const Index x = std::max(1U, source.optimum - source.forced);
    set_copies(source.recipe, std::max(1U, (2 * source.base + x - 1) / x));
    const Instance instance = trial.build(source.recipe);
    const auto [f, found] =
        map_back_checked(trial, instance, trial.any_solution(instance.graph), source.optimum);
    trial.expect_at_most(found, f * 2, concat("at f = ", to_string(f), " the cover's ratio"));
  });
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
  trial.about({graph, "", concat("roundtrip densest -k ", size)});
  const Index best = oracle::densest(graph, size);
  trial.expect(found.members.size() == size && found.spanned <= best,
               "the result is no choice of K vertices");
  trial.expect(found.spanned == best || (!exact && found.spanned > 0),
               concat("K vertices span ", best, " edges, but the chain finds ", found.spanned));
  if (!exact && found.spanned > 0 && size > 1)
    trial.expect_at_most(Fraction(best, found.spanned), densest_factor(f * 2, size),
                         concat("at f = ", to_string(f), " the optimum over the edges spanned"));
}

}  // namespace

std::vector<Claim> sparse_claims() {
  return {{"theorem-1-exact", "Theorem 1, exactly",
           "Least stabilizers of the MkEC graphs give a densest subgraph on K vertices.",
           [](Trial& trial) { trial.repeat(60, [&] { check_chain(trial, true); }); }},
          {"theorem-1", "Theorem 1",
           "f-approximate stabilizers give K vertices within a factor 4f(2fK − 1)/(K − 1) of the "
           "densest.",
           [](Trial& trial) { trial.repeat(60, [&] { check_chain(trial, false); }); }},
          {"sparse-mkec-optimum", "Sparse MkEC, optimum",
           "With t copies, the optimum is k + t x*/2.", optimum<true>},
          {"sparse-mkec-back", "Sparse MkEC, back",
           "A stabilizer of cost C maps back to at most 2(C − k)/t vertices.", size_bound<true>},
          {"sparse-mkec-factor", "Sparse MkEC, factor", "The factor 2f holds if t x* ≥ 2k.",
           factor<true>},
          {"sparse-setcover-optimum", "Sparse Set Cover, optimum",
           "With t copies, the optimum is n + t|P*|/2.", optimum<false>},
          {"sparse-setcover-back", "Sparse Set Cover, back",
           "A stabilizer of cost C maps back to at most 2(C − n)/t sets, and the forced ones.",
           size_bound<false>},
          {"sparse-setcover-factor", "Sparse Set Cover, factor",
           "The factor 2f holds if t|P*| ≥ 2n.", factor<false>}};
}

}  // namespace mfasp
