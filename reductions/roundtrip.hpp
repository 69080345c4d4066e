// Solving both sides of a reduction, and comparing them.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "reductions/comparison.hpp"
#include "reductions/maps.hpp"
#include "reductions/source_search.hpp"
#include "solver/search/race.hpp"

namespace mfasp {

struct TripOptions {
  SolveOptions solve{};
  std::optional<std::uint64_t> shuffle{};
  /// By default blocks, where the listed graph would be refused or take long to build.
  std::optional<Form> form{};
  std::uint64_t max_edges = default_max_edges;
  bool prune = false;
  /// Called once the graph and its matching are there.
  std::function<void()> built = [] {};
};

/// The way through the reduced graph.
struct Passage {
  Amount tutte_set = 0;
  AnyResult solved;
  Cover cover;
  Form form = Form::listed;
};
[[nodiscard]] Passage through_reduced_graph(const Maps& maps, const TripOptions& options);

struct Trip : Passage {
  SourceOptimum source;
  Comparison comparison;
};
/// The two sides run at once, so that each has the whole time limit.
[[nodiscard]] Trip round_trip(const Maps& maps, const TripOptions& options);

/// For the source's side, which has half of the cores.
[[nodiscard]] RaceRules source_rules(const SolveOptions& options, const Stop& stop);

}  // namespace mfasp
