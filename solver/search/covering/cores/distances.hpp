// How far variables are from each other. Two that share a row are neighbours.
#pragma once

#include <array>
#include <vector>

#include "core/index.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {

/// So many variables, or all that rows connect with `centre`, in the order of their distance.
[[nodiscard]] std::vector<Index> nearest(const Covering& covering, Index centre, Index count);

/// A rough position among the rows: the distances from a few variables that lie far apart.
using Position = std::array<float, tuning::landmarks>;
[[nodiscard]] std::vector<Position> positions_of(const Covering& covering);

}  // namespace mfasp
