// Solving MFASP. Nothing here prints, exits or touches signal handlers, and any number of threads
// may solve at once.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"  // IWYU pragma: keep
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

enum class Algorithm {
  automatic,        ///< exact, on the kernel
  fpt,              ///< Theorem 4
  factor_critical,  ///< Theorem 3
  opt_approx,       ///< Theorem 2
  tutte_ones,       ///< Theorem 28
  heuristic,        ///< the kernel and local search
  random,           ///< a seeded feasible solution
};

/// By its name on the command line, such as "opt-approx". Throws InputError for another.
[[nodiscard]] Algorithm algorithm_named(std::string_view name);

struct SolveOptions {
  Algorithm algorithm = Algorithm::automatic;
  /// Seconds of wall-clock time, after which the best solution so far is returned.
  std::optional<double> time_limit{};
  /// How many cores to keep busy; 0 means all.
  unsigned threads = 0;
  /// Varies the searches, and decides Algorithm::random.
  std::uint64_t seed = 1;
  /// Setting this flag acts like reaching the time limit.
  const std::atomic<bool>* interrupt = nullptr;
  /// Told of better costs and bounds, possibly from other threads, one call at a time.
  std::function<void(Half cost, Half lower_bound)> progress{};
  /// Never use CBC, whose bounds rest on floating point.
  bool exact = false;
};

/// A named figure about one run, such as "removed.crowns.variables".
struct Figure {
  std::string name;
  /// A decimal number or a fraction "p/q".
  std::string value;
};

/// What the claim of optimality rests on.
enum class Proof {
  none,            ///< not proved optimal
  exact,           ///< integer arithmetic alone
  floating_point,  ///< a bound from CBC
};

template <typename Form>
struct BasicSolveResult {
  /// Feasible: it has passed first_violation, or first_block_violation.
  Form stabilizer;
  Half cost;
  Half lower_bound;
  /// Whether lower_bound equals cost.
  bool optimal = false;
  /// What the algorithm's theorem promises for this graph, such as k and the factor.
  std::vector<Figure> guarantee;
  /// Sizes and seconds of each stage.
  std::vector<Figure> statistics;
  /// Notices, such as a failure of CBC. The result stands without what failed.
  std::vector<std::string> warnings;
  Proof proof = Proof::none;
};

using SolveResult = BasicSolveResult<Stabilizer>;
using BlockSolveResult = BasicSolveResult<BlockStabilizer>;

/// Throws InputError if the graph is outside the precondition of the chosen algorithm.
[[nodiscard]] SolveResult solve(const Graph& graph, const SolveOptions& options = {});
/// The same for a graph in block form, which is never expanded.
[[nodiscard]] BlockSolveResult solve_blocks(const BlockGraph& graph,
                                            const SolveOptions& options = {});

}  // namespace mfasp
