#include "solver/kernel/frozen_seating.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/assignment.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {
namespace {

/// With fewer links and fewer changes of priority than these, no sure pieces are looked for.
constexpr std::size_t many_links = 10'000;
constexpr Index many_levels = 16;
/// If the supposedly sure pieces do not fit, so many times more are held back.
constexpr std::size_t tail_growth = 8;

/// Seats these pieces from an empty start, and returns how many copies are left standing.
Amount left_standing(std::span<const Index> pieces, Assignment& flow) {
  flow.clear();
  flow.offer(pieces);
  Amount standing = 0;
  for (const Index piece : pieces) standing += flow.unplaced(piece);
  return standing;
}

/// Where few pieces stand, most of `order` fits and is offered at once. Returns how many.
std::size_t offer_sure_ones(const Kernel& kernel, std::span<const Index> order, Assignment& flow) {
  const Amount standing = left_standing(order, flow);
  if (standing == 0) return order.size();

  std::size_t tail = 0;
  for (Amount held = 0; held < standing; ++tail) {
    held += kernel.pieces[PieceId(order[order.size() - 1 - tail])].count;
  }
  for (; tail < order.size() / 2; tail *= tail_growth) {
    if (left_standing(order.first(order.size() - tail), flow) == 0) return order.size() - tail;
  }
  flow.clear();
  return 0;
}

}  // namespace

void offer_with_frozen_ties(const Kernel& kernel, const std::vector<Amount>& priority,
                            Assignment& flow) {
  std::vector<Index> order = indices(priority.size());
  std::ranges::stable_sort(order, std::greater<>(), [&](Index piece) { return priority[piece]; });
  Index levels = 0;
  for (Index at = 1; at < order.size(); ++at) {
    levels += priority[order[at - 1]] != priority[order[at]] ? 1U : 0U;
  }

  flow.suggest({});
  flow.clear();
  std::span<const Index> rest = order;
  if (levels >= (flow.links().size() < many_links ? many_levels : 1)) {
    rest = rest.subspan(offer_sure_ones(kernel, order, flow));
  }
  while (!rest.empty()) {
    const auto end = std::ranges::find_if(
        rest, [&](Index piece) { return priority[piece] != priority[rest.front()]; });
    flow.offer({rest.begin(), end});
    rest = {end, rest.end()};
  }
}

}  // namespace mfasp
