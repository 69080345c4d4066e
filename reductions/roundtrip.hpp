// Solving both sides of a reduction, and comparing them.
#pragma once

#include "core/any_form.hpp"
#include "reductions/instance.hpp"

namespace mfasp {

struct Comparison {
  /// The stabilizer's cost and the cover's size, each over its optimum. They and `promised` are
  /// known only if the source's optimum is proved.
  std::optional<Fraction> f;
  std::optional<Fraction> cover_ratio;
  /// Whether the reduction promises cover_ratio <= 2f here.
  bool promised = false;
  /// The most members that a stabilizer of this cost may map back to.
  Fraction size_bound;
  /// What contradicts the reduction. Empty if it holds.
  std::vector<std::string> contradictions;
};

/// Compares a solution of the reduced graph, and the cover that it maps back to, with what is
/// known of the source.
[[nodiscard]] Comparison compare(const Maps& maps, Half cost, Half lower_bound, const Cover& cover,
                                 const SourceOptimum& source);

struct TripOptions {
  SolveOptions solve{};
  std::optional<std::uint64_t> shuffle{};
  /// By default, where the explicit graph would be refused or take long to build.
  std::optional<bool> blocks{};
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
  bool blocks = false;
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

/// value/optimum, where 0/0 is 1. Nothing if only the optimum is 0.
[[nodiscard]] std::optional<Fraction> ratio(const Fraction& value, const Fraction& optimum);

}  // namespace mfasp
