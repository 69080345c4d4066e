// The price model: choose r vertices in distinct components, and pay for each its price and for
// their neighbours in Y. It forgets that Y must be matched, so it is only a lower bound. Of a
// reduced graph it leaves little more than the source. docs/certificate-proofs.md states its rows
// (P1) to (P4) and proves it. check.py builds the same model with code of its own.
#pragma once

#include <optional>

#include "core/amount.hpp"
#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/model.hpp"
#include "solver/matching.hpp"

namespace mfasp {

struct PriceModel {
  Model model;
  /// It stands for the cost of the given stabilizer.
  Values point{};
  Amount constant = 0;
  Amount unit = 1;

  /// The cost that a value of the model's objective stands for.
  [[nodiscard]] Half cost_at(Amount value) const { return Half{constant + unit * value}; }
};

/// `best` must be optimal. Nothing if a component is a single vertex, if `best` itself gives a
/// point below its cost, if there are too many roots to compare, or after `stop`.
[[nodiscard]] std::optional<PriceModel> price_model(const Graph& graph, const Decomposition& parts,
                                                    const Stabilizer& best, const Stop& stop);

}  // namespace mfasp
