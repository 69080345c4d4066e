#include "solver/kernel/rewards.hpp"

#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"
#include "solver/assignment.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {
namespace {

Assignment spread_rewards(const Kernel& kernel, const Choice& paid, const Stop& stop = Stop(),
                          std::vector<Index> suggested = {}) {
  std::vector<Amount> supply;
  Lists links;
  for (const Reward& reward : kernel.rewards) {
    supply.push_back(reward.value);
    links.add_list(reward.need);
  }
  std::vector<Amount> capacity;
  for (VariableId v; v < paid.size(); ++v) {
    capacity.push_back(paid[v] != 0 ? 0 : kernel.variables[v].weight);
  }
  Assignment flow(std::move(supply), std::move(capacity), links, stop);
  flow.suggest(std::move(suggested));
  flow.offer(indices(kernel.rewards.size()));
  return flow;
}

}  // namespace

Choice crown_over(const Kernel& kernel, const Choice& choice, const Stop& stop,
                  std::vector<Index> suggested) {
  if (kernel.rewards.empty()) return choice;
  return spread_rewards(kernel, choice, stop, std::move(suggested)).always_full();
}

NetWeights net_weights(const Kernel& kernel) {
  const Assignment flow = spread_rewards(kernel, Choice(kernel.variables.size(), 0));
  NetWeights net;
  for (VariableId v; v < kernel.variables.size(); ++v) net.of.push_back(flow.spare(v));
  for (Index at = 0; at < kernel.rewards.size(); ++at) net.unspread += flow.unplaced(at);
  return net;
}

}  // namespace mfasp
