#include "reductions/mkec/densest.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <future>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/roundtrip.hpp"
#include "mfasp/solve.hpp"
#include "reductions/maps.hpp"
#include "reductions/mkec/mkec_maps.hpp"
#include "reductions/mkec/mkec_source.hpp"
#include "reductions/roundtrip.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {
namespace {

/// Drops vertices with the fewest neighbours among the members, or adds those with the most.
/// Returns how many edges the members then span.
Index resize(const Graph& graph, Members& members, Index size) {
  std::vector<char> in(graph.vertex_count(), 0);
  std::vector<Amount> inside(in.size(), 0);
  Amount spanned = 0;
  const auto flip = [&](Vertex v) {
    const Amount change = in[v] != 0 ? -1 : 1;
    in[v] = in[v] != 0 ? 0 : 1;
    spanned += change * inside[v];
    for (const Vertex w : graph.neighbours(v)) inside[w] += change;
  };
  for (const Vertex v : members) flip(v);
  const std::vector<Vertex> all = indices(in.size());
  for (std::size_t count = members.size(); count > size; --count) {
    flip(*std::ranges::min_element(members, {},
                                   [&](Vertex v) { return in[v] != 0 ? inside[v] : unreachable; }));
  }
  for (std::size_t count = members.size(); count < size; ++count) {
    flip(*std::ranges::max_element(all, {}, [&](Vertex v) { return in[v] != 0 ? -1 : inside[v]; }));
  }
  members = members_of(in);
  return static_cast<Index>(spanned);
}

void compare_sides(DensestTrip& trip, Index size) {
  const auto expect = [&](bool holds, const char* otherwise) {
    if (!holds) trip.contradictions.emplace_back(otherwise);
  };
  const auto& [found, source] = std::tie(trip.found, trip.source);
  expect(found.spanned <= source.upper_bound,
         "the vertices span more than the source's upper bound");
  expect(source.spanned <= found.upper_bound,
         "the source has a denser choice than the stabilizers' bounds allow");
  if (!source.optimal() || !found.complete || source.spanned == 0) return;
  // The optimum has a cover of `size` vertices for each of these attempts.
  Fraction g = 1;
  for (const Attempt& attempt : found.attempts) {
    if (attempt.edges <= source.spanned) g = std::max(g, Fraction(attempt.cover.size(), size));
  }
  expect(densest_factor(g, size) * found.spanned >= source.spanned,
         "the vertices span fewer edges than the covers' sizes promise");
}

}  // namespace

Fraction densest_factor(const Fraction& g, Index size) {
  return size < 2 ? 1 : g * 2 * (g * size - 1) / (size - 1);
}

Densest densest_by(const Graph& graph, std::uint64_t size, const Stop& stop,
                   const std::function<Attempt(Index, const Stop&)>& attempt) {
  if (size < 1 || size > graph.vertex_count()) {
    throw InputError(concat("K must be from 1 to the number of vertices, ", graph.vertex_count(),
                            ", but is ", size));
  }
  Densest best{indices(size), 0,
               static_cast<Index>(std::min<std::uint64_t>(
                   {size * (size - 1) / 2, graph.edge_count(), no_index - 1}))};
  best.spanned = resize(graph, best.members, static_cast<Index>(size));
  const auto take = [&](Index edges) {
    best.complete = best.attempts.empty() || !stop.requested();
    if (!best.complete) return;
    const double share = 1.0 / static_cast<double>(std::bit_width(best.upper_bound - best.spanned));
    const Attempt& made = best.attempts.emplace_back(attempt(edges, stop.share(share)));
    Members members = made.cover;
    if (const Index spanned = resize(graph, members, static_cast<Index>(size));
        spanned > best.spanned) {
      best.members = members;
      best.spanned = spanned;
    }
    if (made.lower_bound > size) best.upper_bound = edges - 1;
  };
  // Even if the first vertices are as dense as any can be, the reduction is put to the test.
  if (best.spanned > 0 && best.spanned == best.upper_bound) take(best.spanned);
  // Bisection finds the optimum if the covers are least.
  for (Index high = best.upper_bound; best.spanned < high && best.complete;) {
    const Index edges = best.spanned + (high - best.spanned + 1) / 2;
    take(edges);
    if (best.spanned < edges) high = edges - 1;
  }
  // Otherwise it may have stopped far too low. Doubling meets a number above half of the optimum.
  for (std::uint64_t edges = 2 * std::uint64_t{best.spanned};
       edges > 0 && edges <= best.upper_bound && best.complete; edges *= 2) {
    take(static_cast<Index>(edges));
  }
  return best;
}

DensestTrip densest_trip(const Mkec& problem, const TripOptions& options) {
  const Graph& graph = problem.source.graph;
  std::atomic<bool> called_off = false;
  const Stop stop(options.solve.time_limit, options.solve.interrupt, &called_off);
  bool source_exact = true;
  auto direct = std::async(std::launch::async, [&] {
    return densest_by(graph, problem.k, stop, [&](Index edges, const Stop& own) {
      SourceOptimum found = mkec_search(graph, edges).run(source_rules(options.solve, own));
      source_exact = source_exact && found.exact;
      return Attempt{edges, std::move(found.members), found.lower_bound};
    });
  });
  DensestTrip trip;
  try {
    trip.found = densest_by(graph, problem.k, stop, [&](Index edges, const Stop& own) {
      Mkec step = problem;
      step.k = edges;
      const Maps maps = maps_of(step);
      if (maps.doubt) {
        throw InputError(
            concat("densest relies on the formula for ", edges, " edges, but ", *maps.doubt));
      }
      TripOptions within = options;
      within.solve.time_limit = own.seconds_left();
      const auto [tutte_set, solved, cover, form] = through_reduced_graph(maps, within);
      if (Fraction(cover.members.size()) > maps.size_bound(solved.cost)) {
        trip.contradictions.push_back(concat(
            "the cover of ", edges, " edges has more vertices than the stabilizer's cost allows"));
      }
      const Amount least =
          (solved.lower_bound.halves - maps.base.halves + maps.weight - 1) / maps.weight;
      if (form == Form::blocks) trip.form = form;
      if (solved.proof == Proof::floating_point ||
          (!solved.optimal && !options.solve.exact && least > Wide{problem.k})) {
        trip.proof = Proof::floating_point;
      }
      trip.warnings.insert(trip.warnings.end(), solved.warnings.begin(), solved.warnings.end());
      return Attempt{edges, cover.members, static_cast<Index>(std::max<Amount>(least, 0))};
    });
  } catch (...) {
    called_off = true;
    throw;
  }
  trip.source = direct.get();
  trip.source_proof = proof_of(trip.source.optimal(), source_exact);
  if (!trip.found.optimal()) trip.proof = Proof::none;
  compare_sides(trip, static_cast<Index>(problem.k));
  return trip;
}

DensestSubgraph densest_subgraph(const Mkec& problem, const SolveOptions& options) {
  const DensestTrip trip = densest_trip(problem, {.solve = options});
  return {trip.found.members,
          trip.found.spanned,
          trip.proof,
          trip.source.optimal() ? std::optional<std::size_t>(trip.source.spanned) : std::nullopt,
          trip.contradictions,
          trip.warnings,
          trip.source_proof};
}

}  // namespace mfasp
