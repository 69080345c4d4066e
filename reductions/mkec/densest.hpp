// Densest k-Subgraph through MkEC, the last step of Theorem 1 (Hajiaghayi and Jain, 2006).
// docs/reductions.md derives its factor.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "core/any_graph.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "reductions/roundtrip.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

/// What an MkEC solver found for one number of edges.
struct Attempt {
  Index edges = 0;
  Members cover;
  /// No cover has fewer vertices.
  Index lower_bound = 0;
};

struct Densest {
  Members members;
  Index spanned = 0;
  /// No choice of as many vertices spans more.
  Index upper_bound = 0;
  std::vector<Attempt> attempts{};
  /// Whether every number of edges that the factor rests on was tried.
  bool complete = true;

  [[nodiscard]] bool optimal() const { return spanned == upper_bound; }
};

/// Searches over the number of edges. `attempt` is told how much of the time it may use. Throws
/// InputError unless `size` is from 1 to the number of vertices.
[[nodiscard]] Densest densest_by(const Graph& graph, std::uint64_t size, const Stop& stop,
                                 const std::function<Attempt(Index edges, const Stop&)>& attempt);

/// By how much the result may fall short, if each cover has at most g times the least size.
[[nodiscard]] Fraction densest_factor(const Fraction& g, Index size);

struct DensestTrip {
  /// Through the reduced graphs, and directly.
  Densest found;
  Densest source;
  std::vector<std::string> contradictions;
  /// Blocks if any reduced graph had that form.
  Form form = Form::listed;
  Proof proof = Proof::exact;
  std::vector<std::string> warnings{};
  Proof source_proof = Proof::none;
};

/// `problem` gives the graph and the variant, and its k is the number of vertices to choose.
[[nodiscard]] DensestTrip densest_trip(const Mkec& problem, const TripOptions& options);

}  // namespace mfasp
