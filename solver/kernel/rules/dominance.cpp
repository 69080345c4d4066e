// Dominance. Option b of a piece is dropped if another option a costs no more even after paying for
// whatever a needs and b does not: a solution that uses b can then switch to a.
#include "solver/kernel/rules/dominance.hpp"

#include <algorithm>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/stop.hpp"
#include "solver/kernel/ids.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {
namespace {

/// Each option is compared with at most this many others, which keeps the rule linear.
constexpr std::size_t most_rivals = 256;

bool dominates(const Kernel& kernel, const Option& a, const Option& b) {
  Amount total = a.cost;
  auto shared = b.need.begin();
  for (auto v = a.need.begin(); v != a.need.end() && total <= b.cost; ++v) {
    shared = std::lower_bound(shared, b.need.end(), *v);
    if (shared == b.need.end() || *shared != *v) total += kernel.variables[*v].weight;
  }
  return total <= b.cost;
}

}  // namespace

void drop_dominated(Kernel& kernel, const Stop& stop) {
  ById<VariableId, std::vector<OptionId>> kept_with(kernel.variables.size());
  std::vector<std::tuple<Amount, Amount, OptionId>> order;
  for (Piece& piece : kernel.pieces) {
    if (piece.options.size() < 2) continue;
    stop.throw_if_requested();

    // A dominating option sorts first. One that shares no variable dominates by its full cost.
    order.clear();
    for (OptionId at; at < piece.options.size(); ++at) {
      order.emplace_back(piece.options[at].cost, kernel.weight_of(piece.options[at].need), at);
    }
    std::ranges::sort(order);

    ById<OptionId, Option> kept;
    Amount least_full = unreachable;
    for (const auto& [cost, weight, at] : order) {
      Option& option = piece.options[at];
      bool dominated = least_full <= option.cost;
      std::size_t rivals = 0;
      for (const VariableId v : option.need) {
        for (const OptionId other : kept_with[v]) {
          if (dominated || ++rivals > most_rivals) break;
          dominated = dominates(kernel, kept[other], option);
        }
      }
      if (dominated) continue;
      least_full = std::min(least_full, cost + weight);
      for (const VariableId v : option.need) kept_with[v].push_back(kept.next_id());
      kept.push_back(std::move(option));
    }

    for (const Option& option : kept) {
      for (const VariableId v : option.need) kept_with[v].clear();
    }
    piece.options = std::move(kept);
  }
}

}  // namespace mfasp
