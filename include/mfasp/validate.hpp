// Testing a reduction of your own on every small source, and then on larger ones.
#pragma once

#include <any>
#include <atomic>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "mfasp/block_graph.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

/// A fraction, or an infinity. An infeasible instance has the optimum infinity(), or when
/// maximising minus_infinity(). The members that are called extended_... take such numbers.
class Extended {
 public:
  Extended(const Fraction& value = {}) : finite_(value) {}  // NOLINT(google-explicit-constructor)
  [[nodiscard]] static Extended infinity();
  [[nodiscard]] static Extended minus_infinity();

  /// Nothing for an infinity.
  [[nodiscard]] std::optional<Fraction> finite() const;

  friend std::strong_ordering operator<=>(const Extended&, const Extended&) = default;

 private:
  /// -1 or 1 for an infinity, and else 0. It comes first, since the members compare in order.
  int infinite_sign_ = 0;
  Fraction finite_;
};

/// As for a fraction, or "inf" or "-inf".
[[nodiscard]] std::string to_string(const Extended& value);

/// A graph or a set system on the vertices or elements 0 to n - 1, or a formula on n variables.
struct Source {
  std::uint32_t n = 0;
  /// With u < v, in ascending order.
  std::vector<Edge> edges{};
  /// Every element is in some set. A set may be empty.
  std::vector<std::vector<Element>> sets{};
  /// For MkEC, from 1 to the number of edges.
  std::uint32_t k = 0;
  /// In DIMACS literals: v or -v, for the variables 1 to n.
  std::vector<std::vector<std::int32_t>> clauses{};
  /// In place of all that, a source of your own type, and how messages and files show it.
  std::any own{};
  std::string text{};

  /// So a source is taken wherever a graph is. Throws InputError if it is of another kind.
  operator Graph() const;  // NOLINT(google-explicit-constructor)
};

/// A source problem of your own. Its functions are called from several threads at once.
struct CustomProblem {
  /// "graphs", "set-systems" or "formulas"; or "own", if ValidateOptions::sources gives them all.
  std::string sources = "graphs";
  std::function<Fraction(const Source&)> optimum{};
  /// For Built::back: the value of a solution, or nothing if it is infeasible.
  std::function<std::optional<Fraction>(const Source&, const std::vector<std::uint32_t>&)> value{};
  /// Optional: the sources that are one step smaller, to shrink a counterexample.
  std::function<std::vector<Source>(const Source&)> smaller{};
  bool maximize = false;
  /// Optional: an "own" source from the file with its text. A replay needs it.
  std::function<Source(const std::string& path)> read{};
  /// In place of `optimum`, if that may be infinite. Such a source needs Built::extended_range.
  std::function<Extended(const Source&)> extended_optimum{};
};

/// "mkec", "setcover", "vertex-cover" or "sat", or your own.
using SomeProblem = std::variant<std::string, CustomProblem>;

/// Both ends belong to it. An end that is missing is no bound.
struct CostRange {
  std::optional<Fraction> low{};
  std::optional<Fraction> high{};
};

/// Both ends belong to it, also if they are infinite. By default it holds every number.
struct ExtendedRange {
  Extended low = Extended::minus_infinity();
  Extended high = Extended::infinity();
};

/// A solution of another target problem, and what the reduction maps it back to.
struct TargetSolution {
  Fraction value;
  /// What Built::back would give for it, or else what Built::back_value would.
  std::variant<std::vector<std::uint32_t>, std::optional<Fraction>> back;
  /// A counterexample keeps this.
  std::any solution{};
};

/// What a reduction makes of one source, whose optimum is x.
struct Built {
  using SomeGraph = std::variant<Graph, BlockGraph>;
  /// In the form of the graph.
  using SomeStabilizer = std::variant<Stabilizer, BlockStabilizer>;

  SomeGraph graph{};
  /// The claimed optimum of the graph.
  std::function<Fraction(const Fraction& x)> cost{};
  /// Optional: the vertices, sets or true variables of a solution of the source.
  std::function<std::vector<std::uint32_t>(const SomeStabilizer&)> back{};
  /// Optional: the factor by which `back` may miss x, for a stabilizer of f times the optimum.
  /// Nothing where no factor is claimed.
  std::function<std::optional<Fraction>(const Fraction& f, const Fraction& x)> factor{};
  /// In place of `cost`: the range in which the optimum is claimed to lie.
  std::function<CostRange(const Fraction& x)> range{};
  /// In place of `back`: the value of the solution that it would give, or nothing if infeasible.
  std::function<std::optional<Fraction>(const SomeStabilizer&)> back_value{};
  /// In place of `graph`: the optimum of the instance that was built for another target problem.
  std::function<Fraction()> target{};
  /// A counterexample keeps these: distinct names for the vertices or labels for the classes, as
  /// labels_of() gives them, and anything else that you want back.
  std::vector<std::string> names{};
  std::any instance{};
  /// In place of `range` and of `target`, where a number may be infinite.
  std::function<ExtendedRange(const Extended& x)> extended_range{};
  std::function<Extended()> extended_target{};
  /// In place of `back`, for another target: its solutions, good and poor. For `factor`, f is the
  /// larger of a solution's value and the target's optimum, over the smaller.
  std::function<std::vector<TargetSolution>()> solutions{};
};

/// Gives nothing to skip a source. It and what it returns are called from several threads at once.
using Builder = std::function<std::optional<Built>(const Source&)>;

struct ValidateOptions {
  /// Small sources get four fifths of them, and larger ones the rest.
  std::optional<double> seconds = 30;
  /// The largest size of which all sources are tried: vertices, or sets and elements together.
  std::optional<std::uint32_t> up_to{};
  /// The most larger cases.
  std::optional<std::uint64_t> larger{};
  /// For each optimum. A case that needs longer is open.
  double case_seconds = 10;
  /// Decides the numberings, the larger cases and the poor stabilizers.
  std::uint64_t seed = 1;
  /// 0 means all cores.
  unsigned threads = 0;
  /// Try this source alone.
  std::optional<Source> only{};
  /// Setting this flag ends the run, which reports what it has covered.
  const std::atomic<bool>* interrupt = nullptr;
  /// Told how many cases have been tried, one call at a time.
  std::function<void(std::size_t)> progress{};
  /// Only the sources that pass this test are tried, also while shrinking.
  std::function<bool(const Source&)> where{};
  /// Gives the sources to try in place of ours, and then nothing. It gets one call at a time.
  std::function<std::optional<Source>()> sources{};
  /// The program's names for `seconds`, `case_seconds` and `only`. One that is set takes its place.
  std::optional<double> time_limit{};
  std::optional<double> case_limit{};
  std::optional<Source> source{};
  /// Whether our formulas may repeat literals and clauses, and hold x and not x in one clause.
  bool degenerate = false;
};

struct Counterexample {
  Source source;
  Built::SomeGraph graph;
  /// The best one found, unless it is the map back that failed on it. It is optimal if it costs
  /// `lower_bound`.
  Built::SomeStabilizer stabilizer;
  /// The claimed bound and the proved one that breaks it; for the factor, its bound and the ratio.
  Fraction expected;
  Fraction found;
  /// "cost", "back" or "factor".
  std::string kind;
  std::string reason;
  /// Whether no single deletion from the source keeps a failure.
  bool least = false;
  Half lower_bound{};
  /// As Built has them. For another target problem there is no graph, and no stabilizer.
  std::vector<std::string> names{};
  std::any instance{};
  bool has_graph = true;
  /// The source that failed first, before it was shrunk.
  Source original{};
  /// Which call of validate() in this process found it, from 1. Its replay needs that.
  unsigned call = 0;
  /// The same as `expected` and `found`, which are 0 where these are infinite.
  Extended extended_expected{};
  Extended extended_found{};
  /// TargetSolution::solution, if the map back failed on that.
  std::any target_solution{};
};

struct Validation {
  /// The cases that were decided, those without a graph or a claim, and those that time cut off.
  std::size_t cases = 0;
  std::size_t skipped = 0;
  std::size_t open = 0;
  /// As in "266 cases decided, the largest with 7 vertices; tried all 1,252 graphs with ...".
  std::string covered;
  bool interrupted = false;
  /// With `back`: the largest factor by which it missed x, and the stabilizer's ratio f there.
  std::optional<Fraction> worst_ratio;
  std::optional<Fraction> worst_f;
  std::optional<Counterexample> counterexample;
  /// How many decided cases had each optimum x; and in words, with the sides that were claimed.
  std::map<Fraction, std::size_t> answers{};
  std::string answered{};
  /// The same as `answers`, which leaves out the infinite optima.
  std::map<Extended, std::size_t> extended_answers{};

  /// Evidence, not a proof.
  [[nodiscard]] bool holds() const { return !counterexample; }
};

/// In a program that a replay.sh has started, validate() prints its verdict on the saved source and
/// throws this. It is no error and no std::exception, so that it passes your handlers for those.
/// You need not catch it: the script has the verdict, however the program then ends.
struct ReplayEnded {
  bool holds = false;
  /// For a script that the release 0.2.0 saved, the program must exit with this status.
  int exit_status = 0;
};

/// Throws InputError if no case was decided. An InputError of the builder gains the source's
/// description; its other exceptions pass as they are.
[[nodiscard]] Validation validate(const SomeProblem& problem, const Builder& build,
                                  const ValidateOptions& options = {});

/// On one line, with vertices and elements numbered from `first_number`.
[[nodiscard]] std::string to_string(const Source& source, std::uint32_t first_number = 0);

struct CounterexampleFiles {
  std::string source;
  /// These two are empty for another target problem.
  std::string graph;
  std::string solution;
  /// Nothing if Graphviz is missing or the graph is too large.
  std::optional<std::string> drawing;
  /// The command in the folder's replay.sh.
  std::string replay;
};

/// Writes into `folder`. The replay is `command` with the options that name the source; without a
/// command, it runs this program again, up to the call of validate() that failed.
CounterexampleFiles save(const SomeProblem& problem, const Counterexample& wrong,
                         const std::string& folder, const std::string& command = {});

}  // namespace mfasp
