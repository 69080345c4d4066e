// What a check of one claim works with, and what it finds.
#pragma once

#include "core/random.hpp"
#include "experiments/files.hpp"
#include "mfasp/validate.hpp"
#include "reductions/instance.hpp"
#include "reductions/roundtrip.hpp"

namespace mfasp {

struct Settings {
  std::uint64_t seed = 1;
  bool thorough = false;
  /// As it was typed, for the report.
  std::string command{};
  const std::atomic<bool>* interrupt = nullptr;
  /// The code under test. Tests put broken code here, to see the claims fail.
  std::function<SolveResult(const Graph&, const SolveOptions&)> solve = mfasp::solve;
  std::function<Maps(const Recipe&)> maps = [](const Recipe& recipe) { return maps_of(recipe); };
  /// Test the claim on this source alone.
  std::optional<Source> only{};
};

/// An instance worth keeping: a violation, or the holder of a record.
struct Witness {
  std::variant<Graph, Recipe> instance;
  std::string explanation{};
  /// For a graph that holds a record, the command that shows it.
  std::string command{};
  /// For a recipe, the solution to map back, if the instance alone does not show the point.
  std::optional<Stabilizer> solution{};
};

/// One point of one plot.
struct Measurement {
  std::string plot;
  std::string series;
  double x;
  double y;
};

class Trial;

/// The kind of source on which a claim can be tested alone.
enum class Takes { nothing, graph, mkec, sets };

struct Claim {
  std::string name;
  std::string title;
  std::string statement;
  void (*test)(Trial&);
  Takes takes = Takes::nothing;
  /// Whether this is a statement as printed that is known to be wrong.
  bool misprinted = false;
};

struct Finding {
  Claim claim;
  std::size_t instances = 0;
  std::size_t violations = 0;
  /// The measured ratio that came closest to its bound, or passed it furthest, and that bound.
  std::optional<std::pair<Fraction, Fraction>> worst{};
  std::optional<Witness> witness{};
  std::vector<Measurement> measurements{};

  [[nodiscard]] const char* verdict() const {
    return violations > 0 ? "fails" : instances > 0 ? "holds" : "untested";
  }
  [[nodiscard]] bool alarming() const {
    return !claim.misprinted && (violations > 0 || instances == 0);
  }
};

/// What a claim says of the reduction of one source.
struct Statement {
  /// The optimum.
  std::function<Fraction(const Fraction& x)> cost;
  /// If given, the most that a stabilizer maps back to over x; nothing where none is claimed.
  std::function<std::optional<Fraction>(const Fraction& f, const Fraction& x)> factor{};
  /// If given, told f, x and the cover's ratio for each stabilizer.
  std::function<void(const Fraction& f, const Fraction& x, const Fraction& ratio)> seen{};

  /// The factor that says: no more members than the formula allows for that cost.
  [[nodiscard]] static Statement both_ways(const std::function<Fraction(const Fraction&)>& cost);
};

class Trial {
 public:
  Trial(const Claim& claim, const Settings& chosen);

  const Settings& settings;
  Random random;
  Finding finding;

  /// The claim's own sources, or in their place the only one, in the variant of the first.
  [[nodiscard]] std::vector<Recipe> sources(std::vector<Recipe> own) const;
  /// Runs `check` on `count` instances, or twenty times as many in a thorough run. It does nothing
  /// if there is an only source.
  void repeat(std::size_t count, const std::function<void()>& check);
  /// Runs `check` on one instance. An exception from the code under test is a violation.
  void once(const std::function<void()>& check);
  /// Validates a statement on all small sources and some larger ones. `state` may adjust the
  /// recipe, and gives nothing to skip its source.
  void validate(const Recipe& kind, const std::function<std::optional<Statement>(Recipe&)>& state);
  /// Names the current instance, which is kept if it is the first to violate the claim.
  void about(Witness witness) { current_ = std::move(witness); }
  void expect(bool holds, const std::string& otherwise);
  /// Expects value <= bound, and keeps the worst case.
  void expect_at_most(const Fraction& value, const Fraction& bound, const std::string& what);
  /// Expects that a random cover of x members maps to a stabilizer of at most cost(x).
  void expect_image_within(const Recipe& recipe,
                           const std::function<Fraction(const Fraction&)>& cost);
  /// Like expect_at_most, for a bound that is not promised here.
  void observe(const Fraction& value, const Fraction& bound);
  void measure(const std::string& plot, const std::string& series, const Fraction& x,
               const Fraction& y);

  [[nodiscard]] SolveResult solve(const Graph& graph, Algorithm algorithm = Algorithm::automatic,
                                  std::uint64_t seed = 1) const;
  /// The exact solver's proved optimum.
  [[nodiscard]] Half optimum(const Graph& graph);
  /// Shuffles the recipe, makes it the current instance and builds it.
  [[nodiscard]] Instance build(Recipe recipe);
  /// A seeded feasible solution of any quality, not always half-integral.
  [[nodiscard]] Solution any_solution(const Graph& graph);

 private:
  [[nodiscard]] Built built(const Recipe& recipe, const Statement& statement);

  std::optional<Witness> current_;
  bool violated_ = false;
};

/// The optimum of the source, by brute force where that reaches.
[[nodiscard]] Index source_optimum(const Recipe& recipe);
/// All members, less each of `order` in turn that the others can do without.
[[nodiscard]] Members minimal_cover(const Maps& maps, const std::vector<Index>& order);
/// A random cover that is minimal, or with `padded` has further members.
[[nodiscard]] Members random_cover(Random& random, const Maps& maps, bool padded);
/// Maps a solution back, and expects a cover within the size bound. Returns f and the cover's
/// ratio.
std::pair<Fraction, Fraction> map_back_checked(Trial& trial, const Instance& instance,
                                               const Solution& solution, Index optimum);

}  // namespace mfasp
