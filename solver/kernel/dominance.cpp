// Dominance. Option b of a piece is dropped if another option a costs no more even after paying for
// whatever a needs and b does not: a solution that uses b can then switch to a.
#include "solver/kernel/rules.hpp"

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

void drop_dominated(Kernel& kernel) {
  std::vector<std::vector<Index>> kept_with(kernel.variables.size());
  for (Piece& piece : kernel.pieces) {
    if (piece.options.size() < 2) continue;
    // A dominating option sorts first. One that shares no variable dominates by its full cost.
    std::ranges::stable_sort(piece.options, {}, [&](const Option& option) {
      return std::pair(option.cost, kernel.weight_of(option.need));
    });
    std::vector<Option> kept;
    Amount least_full = unreachable;
    for (Option& option : piece.options) {
      bool dominated = least_full <= option.cost;
      std::size_t rivals = 0;
      for (const Index v : option.need) {
        for (const Index other : kept_with[v]) {
          if (dominated || ++rivals > most_rivals) break;
          dominated = dominates(kernel, kept[other], option);
        }
      }
      if (dominated) continue;
      least_full = std::min(least_full, option.cost + kernel.weight_of(option.need));
      for (const Index v : option.need) kept_with[v].push_back(count_of(kept));
      kept.push_back(std::move(option));
    }
    for (const Option& option : kept) {
      for (const Index v : option.need) kept_with[v].clear();
    }
    piece.options = std::move(kept);
  }
}

}  // namespace mfasp
