#include "reductions/validation/worst/search.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

#include "core/index.hpp"
#include "core/random.hpp"
#include "core/require.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/validate.hpp"
#include "mfasp/worst.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/graph_kinds.hpp"
#include "reductions/validation/problems/graphs.hpp"
#include "reductions/validation/worst/blueprint.hpp"
#include "reductions/validation/worst/moves.hpp"
#include "reductions/validation/worst/record.hpp"
#include "reductions/validation/worst/shrinking.hpp"

namespace mfasp {
namespace {

constexpr Vertex most_vertices_allowed = 1000;
/// The rest of the time is for shrinking.
constexpr double search_share = 5.0 / 6;
/// The most of the search's time that goes to tiny graphs.
constexpr double listing_share = 0.2;
/// Of each sort, in one round.
constexpr int draws = 50;
/// A climb ends after so many steps without a gain.
constexpr int patience = 80;

/// A graph or a blueprint, with its score if it has one.
template <typename Place>
struct Height {
  Place place;
  std::optional<double> score;
};

class WorstSearch {
 public:
  WorstSearch(WorstRecord& record, const WorstOptions& options, const Stop& stop)
      : record_(record), options_(options), stop_(stop), random_(options.seed) {}

  /// Throws Stopped at the end, unless it has seen every graph.
  void run() {
    if (options_.start) climb(rated(*options_.start));
    try_tiny_graphs();
    try_textbook_graphs();

    const Vertex most = record_.most_vertices();
    while (most > largest_listed_graph) {
      climb(best_of([&] { return any_graph(); }));

      const Height<Blueprint> top = climb(best_of([&] { return any_blueprint(random_, most); }));
      climb(Height<Graph>{graph_of(top.place), top.score});

      const Worst& best = record_.best();
      if (best.tried > 0) climb(Height<Graph>{best.graph, best.score});
    }
  }

 private:
  /// With a slow algorithm they would leave no time for larger ones, if there are any to try.
  void try_tiny_graphs() {
    const bool is_all = record_.most_vertices() <= largest_listed_graph;
    const Stop stop = stop_.share(is_all ? 1 : listing_share);
    Sources shapes;
    for (Vertex n = 1; n <= std::min(largest_listed_graph, record_.most_vertices()); ++n) {
      shapes = problem_on_graphs().shapes(shapes, n, {});
      for (const Source& shape : shapes) {
        rated(graph_of(shape));
        if (stop.requested()) return;
      }
    }
  }

  /// In the two largest sizes, since parity matters to a matching.
  void try_textbook_graphs() {
    const Vertex most = record_.most_vertices();
    for (Vertex n = std::max(largest_listed_graph + 1, most - 1); n <= most; ++n) {
      for (const Graph& graph : textbook_graphs(n)) rated(graph);
    }
  }

  /// Half of them have the largest size.
  Graph any_graph() {
    const Vertex most = record_.most_vertices();
    const Vertex n = random_.chance(1, 2) ? most : random_.between(largest_listed_graph + 1, most);
    const Graph graph = any_graph_kind(random_).draw(random_, n);
    return relabelled(graph, random_.permutation(n));
  }

  [[nodiscard]] bool is_over() const {
    const Worst& best = record_.best();
    const bool has_enough = best.tried > 0 && options_.enough && best.score >= *options_.enough;
    return has_enough || best.invalid || steps_ == options_.steps || stop_.requested();
  }

  Height<Graph> rated(const Graph& graph) {
    if (is_over()) throw Stopped();
    ++steps_;
    return {graph, record_.offer(graph)};
  }

  Height<Blueprint> rated(const Blueprint& blueprint) {
    return {blueprint, rated(graph_of(blueprint)).score};
  }

  /// Some changes pay only together, and a graph of the largest size must first make room.
  Graph step_from(const Graph& graph) {
    Graph next = graph;
    for (Index left = random_.between(1, 2); left > 0 && next.vertex_count() > 0; --left) {
      next = changed(random_, next);
    }
    return next;
  }

  Blueprint step_from(const Blueprint& blueprint) {
    const Blueprint next = changed(random_, blueprint, record_.most_vertices());
    return random_.chance(1, 3) ? changed(random_, next, record_.most_vertices()) : next;
  }

  template <typename Draw, typename Place = std::invoke_result_t<Draw>>
  Height<Place> best_of(const Draw& draw) {
    Height<Place> best = rated(draw());
    for (int drawn = 1; drawn < draws; ++drawn) {
      Height<Place> next = rated(draw());
      if (next.score > best.score) best = std::move(next);
    }
    return best;
  }

  /// Level steps are taken too, since most changes leave the score as it is.
  template <typename Place>
  Height<Place> climb(Height<Place> here) {
    for (int idle = 0; idle < patience; ++idle) {
      Height<Place> next = rated(step_from(here.place));
      if (next.score > here.score) idle = 0;
      if (next.score && next.score >= here.score) here = std::move(next);
    }
    return here;
  }

  WorstRecord& record_;
  const WorstOptions& options_;
  Stop stop_;
  Random random_;
  std::uint64_t steps_ = 0;
};

void require_good(const WorstOptions& options) {
  require(options.vertices >= 1 && options.vertices <= most_vertices_allowed,
          concat("the number of vertices must be from 1 to ",
                 with_commas(concat(most_vertices_allowed)), ", but is ", options.vertices));
  if (options.start) {
    const Vertex size = options.start->vertex_count();
    require(size >= 1 && size <= most_vertices_allowed,
            concat("the graph to start from must have from 1 to ",
                   with_commas(concat(most_vertices_allowed)), " vertices, but has ", size));
  }
  require(options.time_limit || options.steps, "without a time limit, say how many steps to take");
}

}  // namespace

Worst search_for_worst(const Judge& judge, const WorstOptions& options) {
  require_good(options);
  const Stop stop(options.time_limit, options.interrupt);
  WorstRecord record(judge, options);
  try {
    WorstSearch(record, options, stop.share(search_share)).run();
  } catch (const Stopped&) {  // NOLINT(bugprone-empty-catch): the record is the result
  }

  if (record.best().tried == 0) {
    throw InputError(
        concat("no graph got a score: ", with_commas(concat(record.best().skipped)),
               " were skipped, and ", with_commas(concat(record.best().open)), " left open"),
        record.best().open > 0
            ? "allow more time for each graph"
            : "mend what should have answered, or start from a graph to which it applies");
  }

  const bool least = shrink(record, stop);
  Worst found = record.best();
  found.least = least;
  found.interrupted = Stop({}, options.interrupt).requested();
  return found;
}

}  // namespace mfasp
