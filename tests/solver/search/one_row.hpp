// The smallest problem that a race can be tested on.
#pragma once

#include <array>

#include "core/amount.hpp"
#include "core/lists.hpp"
#include "solver/search/covering/covering_portfolio.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

/// One row of two variables, which weigh `light` and one more.
inline Portfolio one_row(Amount light) {
  Lists rows;
  rows.add_list(std::array{0U, 1U});
  return covering_portfolio({rows, {light, light + 1}}, Goal::proof);
}

}  // namespace mfasp
