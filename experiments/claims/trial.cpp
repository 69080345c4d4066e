#include "experiments/claims/trial.hpp"

#include "experiments/oracles.hpp"
#include "experiments/samples.hpp"
#include "solver/normalize.hpp"

namespace mfasp {
namespace {

/// Each claim has its own stream, so that it sees the same instances alone as among the others.
std::uint64_t seed_for(const Claim& claim, std::uint64_t seed) {
  for (const char c : claim.name) seed = scramble(seed + static_cast<unsigned char>(c));
  return seed;
}

}  // namespace

Trial::Trial(const Claim& claim, const Settings& chosen)
    : settings(chosen), random(seed_for(claim, chosen.seed)), finding{claim} {}

void Trial::repeat(std::size_t count, const std::function<void()>& check) {
  for (std::size_t done = 0; done < count * (settings.thorough ? 20 : 1); ++done) once(check);
}

void Trial::once(const std::function<void()>& check) {
  ++finding.instances;
  violated_ = false;
  current_.reset();
  try {
    check();
  } catch (const std::exception& error) {
    expect(false, error.what());
  }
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
  if (const auto* mkec = std::get_if<Mkec>(&recipe.problem))
    return oracle::mkec(mkec->source.graph, mkec->k);
  return oracle::set_cover(std::get<SetCover>(recipe.problem).source);
}

Members random_cover(Random& random, const Maps& maps, bool padded) {
  std::vector<char> in(maps.member_count, 1);
  for (const Index member : random.permutation(in.size())) {
    if (padded && random.chance(1, 3)) continue;
    in[member] = 0;
    if (maps.fault(members_of(in))) in[member] = 1;
  }
  return members_of(in);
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
