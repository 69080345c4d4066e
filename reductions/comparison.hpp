// Holding a solution of a reduced graph against what is known of the source.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "mfasp/fraction.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"
#include "reductions/source_search.hpp"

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

/// value/optimum, where 0/0 is 1. Nothing if only the optimum is 0.
[[nodiscard]] std::optional<Fraction> ratio(const Fraction& value, const Fraction& optimum);

}  // namespace mfasp
