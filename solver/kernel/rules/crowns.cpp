// Crowns. Let f(S) be the weight of S less its rewards, and H the largest set that minimises f.
// As f is submodular, f(S + H) <= f(S), and a larger S never raises a price. So some optimum
// contains H. Sending each reward's value to the variables that it needs is a flow problem, and H
// is the set of variables that every maximum flow pays in full.
#include "solver/kernel/rules/crowns.hpp"

#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/rewards.hpp"

namespace mfasp {

void raise_crowns(Kernel& kernel, const Stop& stop) {
  raise(kernel, crown_over(kernel, Choice(kernel.variables.size(), 0), stop));
  // A reward that needs one variable is a discount on it. Outside a crown some weight remains.
  for (const Reward& reward : kernel.rewards) {
    if (reward.need.size() == 1) kernel.variables[reward.need[0]].weight -= reward.value;
  }
  std::erase_if(kernel.rewards, [](const Reward& reward) { return reward.need.size() == 1; });
}

}  // namespace mfasp
