// Searching for the graph on which an algorithm does worst, or on which any score is greatest.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "mfasp/error.hpp"  // IWYU pragma: keep
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

/// The text of a solution file, as verify() takes it. Subsidies alone are enough.
struct SolutionText {
  std::string json;
  /// What it calls the vertex 0.
  std::uint32_t first_number = 1;
  /// By how much each value may be off.
  Fraction tolerance = 0;
};

using AlgorithmAnswer = std::variant<Stabilizer, SolutionText>;
/// Each gives nothing for a graph to which it does not apply.
using GraphAlgorithm = std::function<std::optional<AlgorithmAnswer>(const Graph&)>;
using GraphScore = std::function<std::optional<double>(const Graph&)>;

/// The record of a search. It is a lower bound on the worst case, and proves no upper one.
struct Worst {
  Graph graph{};
  /// For an algorithm, its ratio in floating point. On a stable graph it is infinite if the
  /// algorithm pays anything, and else 0.
  double score = 0;

  /// For an algorithm: what it paid on each edge and in all, and a stabilizer proved to be least.
  /// That can be missing if the answer is invalid.
  std::vector<std::pair<Edge, Fraction>> subsidies{};
  Fraction cost{};
  std::optional<Stabilizer> optimal{};
  /// The cost over the optimum, where 0/0 is 1. Nothing if only the optimum is 0, or if `invalid`.
  std::optional<Fraction> ratio{};
  /// Why its answer on this graph is no stabilizer. Such an answer ends the search.
  std::optional<std::string> invalid{};

  /// The graphs that got a score, and the place of this one among them, from 1.
  std::size_t tried = 0;
  std::size_t found_at = 0;
  /// The graphs to which the algorithm or the score did not apply, and those whose optimum was not
  /// proved in time.
  std::size_t skipped = 0;
  std::size_t open = 0;
  /// Whether no deletion of one vertex or one edge keeps the score.
  bool least = false;
  bool interrupted = false;
};

struct WorstOptions {
  /// The most vertices of a graph, up to 1,000. A larger `start` raises it.
  std::uint32_t vertices = 60;
  /// In seconds. The search gets five sixths of them, and shrinking the record gets the rest.
  std::optional<double> time_limit = 30;
  /// The search also ends after making so many graphs, or once the score is this high. Without a
  /// time limit, the seed then decides the result.
  std::optional<std::uint64_t> steps{};
  std::optional<double> enough{};
  /// The seconds for each optimum, and for each run of an algorithm of ours.
  double case_limit = 1;
  std::uint64_t seed = 1;
  /// Only the graphs that pass this test are tried, also while shrinking.
  std::function<bool(const Graph&)> where{};
  /// A graph to climb from first.
  std::optional<Graph> start{};
  /// Setting this flag ends the search, with the record so far.
  const std::atomic<bool>* interrupt = nullptr;
  /// Told the state of the search after each graph. There is a record once `tried` is positive.
  std::function<void(const Worst&)> progress{};
};

/// These call your functions on the calling thread, and let their exceptions pass. They throw
/// InputError if no graph got a score.
[[nodiscard]] Worst worst(const GraphAlgorithm& algorithm, const WorstOptions& options = {});
[[nodiscard]] Worst worst(Algorithm algorithm, const WorstOptions& options = {});
[[nodiscard]] Worst greatest(const GraphScore& score, const WorstOptions& options = {});

/// Writes graph.col into the folder, and graph.svg if the graph can be drawn. For an algorithm it
/// adds answer.json and optimum.json, and answer.svg if that is valid. Returns the files' paths.
std::vector<std::string> save(const Worst& found, const std::string& folder);

}  // namespace mfasp
