// Rewards spread over the variables that they need, by a maximum flow in which a variable takes up
// to its weight.
#pragma once

#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

/// The largest set that rewards pay for in full, given that `choice` is in S. It includes `choice`.
/// `suggested` may name for each reward a variable to try first, which only saves time.
[[nodiscard]] Choice crown_over(const Kernel& kernel, const Choice& choice,
                                const Stop& stop = Stop(), std::vector<Index> suggested = {});

/// Weights with the rewards spread over them: any S has weight minus rewards at least
/// the sum of its net weights, less `unspread`.
struct NetWeights {
  std::vector<Amount> of;
  Amount unspread = 0;
};
[[nodiscard]] NetWeights net_weights(const Kernel& kernel);

}  // namespace mfasp
