// What the test of one claim has found.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "experiments/claims/claim.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

/// An instance worth keeping: a counterexample, or the holder of a record.
struct Example {
  std::variant<Graph, Recipe> instance;
  /// For a recipe, the solution to map back, if the instance alone does not show the point.
  std::optional<Stabilizer> solution{};
  /// For a graph that holds a record, the algorithm that does so badly on it.
  std::optional<Algorithm> algorithm{};
  std::string explanation{};
};

/// The plots to which claims and measured factors add points. findings/plots.cpp says how each is
/// drawn.
enum class ClaimPlot {
  mkec_repaired,
  mkec_paper,
  mkec_sparse,
  set_cover_compact,
  set_cover_paper,
  set_cover_sparse,
  opt_approx,
  tutte_ones,
  fpt_time,
  mkec_size,
  set_cover_size
};

struct SeriesName {
  std::string in_table;
  std::string in_legend;
};

/// One point of one plot.
struct Measurement {
  ClaimPlot plot;
  SeriesName series;
  double x;
  double y;
};

/// A measured value, beside the positive bound that it should keep.
struct BoundedValue {
  Fraction value;
  Fraction bound;

  [[nodiscard]] Fraction share() const { return value / bound; }
};

struct Finding {
  Claim claim;
  std::size_t instances = 0;
  std::size_t violations = 0;
  /// The instances that a time limit left undecided.
  std::size_t open = 0;
  /// The largest value. Bounds differ between instances, so another value may have come closest to
  /// its bound, or passed it furthest.
  std::optional<BoundedValue> worst{};
  std::optional<BoundedValue> closest{};
  /// The first counterexample if there is one, and else any holder of a record.
  std::optional<Example> example{};
  std::vector<Measurement> measurements{};

  [[nodiscard]] ClaimVerdict verdict() const;
  /// Whether a claim that should hold was not seen to.
  [[nodiscard]] bool is_alarming() const;
};

[[nodiscard]] std::string name_of(ClaimVerdict verdict);

}  // namespace mfasp
