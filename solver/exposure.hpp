// Exposing a component (Lemma 22). Fixing y = 0 at a root forces y = 1 on its neighbours; the rest
// is a fractional vertex cover, found as a matching in the bipartite double cover.
//
// An optimal cover is 0 on an independent set I, 1 on N(I) and 1/2 elsewhere. We call
// |N(I)| - |I| its surplus; the exposure then costs (surplus + 1)/2. In a non-trivial
// factor-critical component every surplus is at least 1 (Lemma 11).
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "solver/matching.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

struct Exposure {
  Amount surplus = 0;
  /// The set I. It starts with the root, the vertex that the matching leaves exposed.
  std::vector<Vertex> zeros;
};

/// The nodes that may not have y = 0, besides those that the quotient bars.
using Barred = std::function<bool(Vertex)>;

/// The order in which a large component's roots are tried. A sweep is quicker. The order shows in
/// the model `kernel`, whose bytes are frozen with the scrambled one.
enum class RootOrder { swept, scrambled };

class ExposureFinder {
 public:
  ExposureFinder(const Quotient& quotient, Tutte tutte, RootOrder order = RootOrder::swept);

  /// The least surplus with y = 0 at `root`, if that is below `limit`.
  [[nodiscard]] std::optional<Exposure> at_root(Vertex root, const Barred& barred, Amount limit);

  /// The least surplus over all roots of a component; nothing if all its vertices are barred.
  /// After `stop` the result is feasible, but need not be least.
  [[nodiscard]] std::optional<Exposure> cheapest(
      Index component, const Stop& stop, const Barred& barred = [](Vertex) { return false; });

  /// Calls `visit` on the vertices of a component until it returns false. Each set I is counted at
  /// its vertex with the least turn, so a search from a root bars those with a lesser one.
  void for_each_root(Index component, const std::function<bool(Vertex)>& visit);
  /// It is final for a vertex that has been visited, and so is its order against all others.
  [[nodiscard]] std::uint64_t turn(Vertex v) const;

 private:
  struct Slot {
    /// The left vertex matched to this vertex's right copy.
    Vertex holder = no_vertex;
    std::uint32_t next_to_root = 0;
    std::uint32_t seen = 0;
  };
  struct Step {
    Vertex vertex;
    Vertex leaves;
    Index from;
  };

  [[nodiscard]] bool counts(Vertex v) const {
    return tutte_ == Tutte::paid || decomposition_.part[v] == Part::x;
  }
  enum class Method : char { unknown, matching, flow };

  bool sweep(Index component, const std::function<bool(Vertex)>& visit);
  void start_call();
  Method prepare(Index component);
  std::optional<Exposure> by_flow(Vertex root, const Barred& barred, Amount limit) const;
  template <typename Absent>
  bool rematch(Vertex start, const Absent& absent);

  Quotient quotient_;
  const Graph& graph_;
  const Decomposition& decomposition_;
  Tutte tutte_;
  RootOrder order_;
  std::vector<Method> methods_;
  std::vector<Slot> slots_;
  /// Marks of earlier calls lie below `call_`; those of successful searches are taken back.
  std::uint32_t call_ = 0;
  std::vector<Step> steps_;
  std::vector<Vertex> displaced_;
  std::vector<Edge> undo_;
  /// The steps of all searches so far.
  std::size_t work_ = 0;
  /// For each vertex that a sweep has visited, its turn; otherwise no_index. Empty before a sweep.
  std::vector<Index> swept_at_;
  /// False only for vertices of a swept component that its sweep has not reached.
  std::vector<bool> queued_;
};

}  // namespace mfasp
