// Gomory's mixed integer cuts, made in integers, for a model whose columns may all be taken to be
// whole numbers.
//
// Let z stand for the distances of the columns from one of their limits, and for the rows' slacks.
// These are whole and not negative. Any multiples of the rows add up to an equation in z, which we
// read modulo 1: the sum of f_j z_j is f_0, with all f between 0 and 1. If f_0 is not 0, then
//
//   the sum of z_j times the lesser of f_j / f_0 and (1 - f_j) / (1 - f_0) is at least 1.
//
// That holds whatever the multipliers are. With those of a row of the simplex tableau, it cuts off
// the current point. Every rounding on the way only weakens the cut.
#pragma once

#include <optional>
#include <span>

#include "core/milp.hpp"
#include "solver/search/linear/dual_bound.hpp"

namespace mfasp {

/// A row that each whole point of the model within `ranges` meets. Each column is measured from the
/// limit that is nearer to `point`. Nothing if f_0 is near 0 or 1, or the numbers get too large.
[[nodiscard]] std::optional<Milp::Row> gomory_cut(const Milp& model,
                                                  std::span<const ValueRange> ranges,
                                                  std::span<const double> point,
                                                  std::span<const double> multipliers);

}  // namespace mfasp
