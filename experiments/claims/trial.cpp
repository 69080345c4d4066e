#include "experiments/claims/trial.hpp"

#include "experiments/samples.hpp"
#include "generators/recipe.hpp"
#include "reductions/validation/builders.hpp"
#include "reductions/validation/oracles.hpp"
#include "solver/solutions.hpp"

namespace mfasp {

Trial::Trial(const Claim& claim, const Settings& chosen)
    : settings(chosen), random(seed_for(claim.name, chosen.seed)), finding{claim} {}

std::vector<Recipe> Trial::sources(std::vector<Recipe> own) const {
  if (settings.only) return {with_source(own.front(), *settings.only)};
  return own;
}

void Trial::repeat(std::size_t count, const std::function<void()>& check) {
  if (settings.only) return;
  for (std::size_t done = 0; done < count * (settings.thorough ? 20 : 1); ++done) once(check);
}

void Trial::once(const std::function<void()>& check) {
  ++finding.instances;
  violated_ = false;
  current_.reset();
  try {
    check();
  } catch (const std::exception& error) {
    // The user's source may be past a limit, which says nothing about the claim.
    if (settings.only && dynamic_cast<const InputError*>(&error) != nullptr) throw;
    expect(false, error.what());
  }
}

Statement Statement::both_ways(const std::function<Fraction(const Fraction&)>& cost) {
  return {cost, [cost](const Fraction& f, const Fraction& x) {
            return (f * cost(x) - cost(0)) / (cost(1) - cost(0)) / x;
          }};
}

Built Trial::built(const Recipe& recipe, const Statement& statement) {
  const Maps maps = settings.maps(recipe);
  Built made = built_from(maps, random.below(1000U));
  made.cost = statement.cost;
  if (!statement.factor) made.back = nullptr;
  if (!statement.factor) return made;

  const auto size = std::make_shared<std::size_t>();
  made.back = [size, back = made.back](const Built::SomeStabilizer& stabilizer) {
    Members members = back(stabilizer);
    *size = members.size();
    return members;
  };
  made.factor = [this, size, statement](const Fraction& f, const Fraction& x) {
    const auto bound = statement.factor(f, x);
    if (bound) observe(Fraction(*size) / x, *bound);
    if (statement.seen) statement.seen(f, x, Fraction(*size) / x);
    return bound;
  };
  return made;
}

void Trial::validate(const Recipe& kind,
                     const std::function<std::optional<Statement>(Recipe&)>& state) {
  const bool mkec = std::holds_alternative<Mkec>(kind.problem);
  const Builder builder = [&](const Source& source) -> std::optional<Built> {
    Recipe recipe = with_source(kind, source);
    const std::optional<Statement> statement = state(recipe);
    about({recipe});
    return statement ? std::optional(built(recipe, *statement)) : std::nullopt;
  };
  if (settings.only && !builder(*settings.only)) return;
  once([&] {
    const Validation report =
        mfasp::validate(problem_name(kind), builder,
                        {.seconds = {},
                         .up_to = (mkec ? 5U : 8U) + (settings.thorough ? 2 : 0),
                         .larger = settings.thorough ? 400 : 20,
                         .case_seconds = 60,
                         .seed = random.next(),
                         .threads = 1,
                         .only = settings.only});
    finding.instances += report.cases - 1;
    if (!report.counterexample) return;
    Recipe recipe = with_source(kind, report.counterexample->source);
    (void)state(recipe);
    about({recipe});
    expect(false, report.counterexample->reason);
  });
}

void Trial::expect(bool holds, const std::string& otherwise) {
  if (holds || violated_) return;
  violated_ = true;
  if (finding.violations++ > 0) return;
  finding.witness = current_.value_or(Witness{Graph()});
  finding.witness->explanation = otherwise;
}

void Trial::observe(const Fraction& value, const Fraction& bound) {
  auto& worst = finding.worst;
  if (bound == 0) return;
  if (!worst ||
      std::pair(value / bound, value) > std::pair(worst->first / worst->second, worst->first))
    worst = {value, bound};
}

void Trial::expect_at_most(const Fraction& value, const Fraction& bound, const std::string& what) {
  observe(value, bound);
  expect(value <= bound,
         concat(what, " is ", to_string(value), ", above the bound ", to_string(bound)));
}

void Trial::expect_image_within(const Recipe& recipe,
                                const std::function<Fraction(const Fraction&)>& cost) {
  about({recipe});
  const BlockInstance instance(settings.maps(recipe), std::nullopt);
  const Members cover = random_cover(random, instance.maps, true);
  expect(Fraction(map_forward(instance, cover).cost()) <= cost(cover.size()),
         "a cover's image costs more than the formula");
}

void Trial::measure(const std::string& plot, const std::string& series, const Fraction& x,
                    const Fraction& y) {
  finding.measurements.push_back({plot, series, x.approximate(), y.approximate()});
}

SolveResult Trial::solve(const Graph& graph, Algorithm algorithm, std::uint64_t seed) const {
  return settings.solve(graph, {.algorithm = algorithm, .threads = 1, .seed = seed});
}

Half Trial::optimum(const Graph& graph) {
  const SolveResult result = solve(graph);
  expect(result.optimal, "the exact solver did not prove its answer");
  return result.cost;
}

Instance Trial::build(Recipe recipe) {
  recipe.shuffle = random.below(1000U);
  about({recipe});
  return {settings.maps(recipe), recipe.shuffle};
}

Solution Trial::any_solution(const Graph& graph) {
  const Stabilizer drawn = solve(graph, Algorithm::random, random.next()).stabilizer;
  Solution solution =
      random.chance(1, 2) ? solution_of(drawn) : samples::arbitrary_solution(random, graph, drawn);
  if (current_) current_->solution = normalize(graph, decompose(graph), solution);
  return solution;
}

Index source_optimum(const Recipe& recipe) {
  constexpr Index most_for_brute_force = 16;
  const auto* mkec = std::get_if<Mkec>(&recipe.problem);
  const auto* sets = std::get_if<SetCover>(&recipe.problem);
  if (mkec != nullptr && mkec->source.graph.vertex_count() <= most_for_brute_force)
    return oracle::mkec(mkec->source.graph, mkec->k);
  if (sets != nullptr && sets->source.sets.size() <= most_for_brute_force &&
      sets->source.element_count <= 2 * most_for_brute_force)
    return oracle::set_cover(sets->source);
  return maps_of(recipe).source_search().exact_optimum({}).value();
}

Members minimal_cover(const Maps& maps, const std::vector<Index>& order) {
  std::vector<char> in(maps.member_count, 1);
  for (const Index member : order) {
    in[member] = 0;
    if (maps.fault(members_of(in))) in[member] = 1;
  }
  return members_of(in);
}

Members random_cover(Random& random, const Maps& maps, bool padded) {
  std::vector<Index> order;
  for (const Index member : random.permutation(maps.member_count)) {
    if (!padded || !random.chance(1, 3)) order.push_back(member);
  }
  return minimal_cover(maps, order);
}

std::pair<Fraction, Fraction> map_back_checked(Trial& trial, const Instance& instance,
                                               const Solution& solution, Index optimum) {
  const std::size_t size = map_back(instance, solution).members.size();
  const Fraction bound = instance.maps.size_bound(solution.cost());
  trial.expect(size >= optimum, "the cover is smaller than brute force allows");
  trial.expect(size <= bound,
               concat("a stabilizer of cost ", to_string(solution.cost()), " maps back to ", size,
                      " members, more than ", to_string(bound)));
  return {ratio(solution.cost(), instance.maps.cost_of(optimum)).value_or(1),
          Fraction(size, optimum)};
}

}  // namespace mfasp
