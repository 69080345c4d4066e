#include "solver/search/elimination/elimination_search.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/elimination/eliminator.hpp"
#include "solver/search/elimination/multipliers.hpp"
#include "solver/search/elimination/network.hpp"
#include "solver/search/elimination/orders.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

CountSteps steps_of(Worker& worker) {
  return [&worker](std::size_t steps) { worker.step(steps); };
}

/// The least whole value that is not below this one of a network.
Amount rounded_up(Amount scaled, Amount scale) {
  if (scaled == unreachable) return unreachable;
  return scaled / scale + (scaled % scale > 0 ? 1 : 0);
}

EliminationLimits limits_for(const Network& network, Amount ceiling, std::size_t rows) {
  const Amount most = unreachable / 2 / network.scale;
  return {std::min(ceiling, most) * network.scale, rows, tuning::most_table_bytes};
}

enum class Overflow { give_up, keep_cheapest };

EliminationResult pass(Network network, const EliminationOrder& order, Amount ceiling,
                       std::size_t rows, Overflow overflow, Worker& worker) {
  const Amount scale = network.scale;
  const EliminationLimits limits = limits_for(network, ceiling, rows);
  Eliminator eliminator(std::move(network), limits, steps_of(worker));

  Eliminator::Step step = Eliminator::Step::done;
  for (const Index node : order.nodes) {
    step = eliminator.eliminate(node);
    if (overflow == Overflow::give_up && !eliminator.whole()) step = Eliminator::Step::no_room;
    if (step != Eliminator::Step::done) break;
  }

  EliminationResult result{.bound = rounded_up(eliminator.bound(), scale)};
  if (step == Eliminator::Step::done) {
    const Network rest = eliminator.release();
    ensure(rest.tables.empty(), "a complete order leaves no table");
    ensure(rest.constant % scale == 0, "all shares and prices have cancelled out");
    if (rest.constant <= limits.ceiling) {
      result.value = rest.constant / scale;
      result.choice.emplace(rest.trail.variable_count(), 0);
      rest.trail.mark(rest.chosen, *result.choice);
    }
  }
  result.exact = result.bound > ceiling || result.bound == result.value;
  return result;
}

/// Hands the result of a pass for solutions below `known` to the race.
Ending report(const EliminationResult& result, Amount known, Worker& worker) {
  if (result.choice) worker.offer(*result.choice, result.value);
  worker.bound(std::min(result.bound, known));
  return result.exact ? Ending::exhausted : Ending::gave_up;
}

/// What is left of the network after its cheap nodes. It has the same optimum, if that is at most
/// the ceiling. Nothing if those nodes alone show that it is not, or if they do not fit the memory.
std::optional<Network> without_cheap_nodes(Network network, Amount ceiling, Worker& worker) {
  const EliminationOrder order =
      least_fill_order(network, tuning::cheap_width, worker.seed(), steps_of(worker));
  const EliminationLimits limits = limits_for(network, ceiling, tuning::most_table_rows);
  Eliminator eliminator(std::move(network), limits, steps_of(worker));
  for (const Index node : order.nodes) {
    if (eliminator.eliminate(node) == Eliminator::Step::done && eliminator.whole()) continue;
    if (eliminator.bound() > limits.ceiling) worker.bound(ceiling + 1);
    return std::nullopt;
  }
  return eliminator.release();
}

/// Draws one more order of each kind, and keeps the best so far.
void improve_order(EliminationOrder& best, const Network& network, std::uint64_t seed,
                   Worker& worker) {
  for (const auto draw : {least_fill_order, sweep_order}) {
    const double most_width = best.complete ? best.total : tuning::most_width;
    EliminationOrder order = draw(network, most_width, seed, steps_of(worker));
    if (order.complete && (!best.complete || order.total < best.total)) best = std::move(order);
  }
}

double share_for(const EliminationOrder& order, double usual) {
  if (order.complete && order.width <= tuning::hopeful_width) return tuning::steady_share;
  if (order.complete && order.width <= tuning::doubtful_width) return usual;
  return std::min(usual, tuning::faint_share);
}

}  // namespace

EliminationResult eliminate_if_narrow(const Kernel& kernel, Amount ceiling, std::size_t rows,
                                      std::uint64_t seed, Worker& worker) {
  std::optional<Network> network = network_of(kernel, steps_of(worker));
  if (!network) return {};
  const EliminationOrder order =
      least_fill_order(*network, tuning::narrow_width, seed, steps_of(worker));
  if (!order.complete) return {};
  return pass(std::move(*network), order, ceiling, rows, Overflow::give_up, worker);
}

Ending search_if_narrow(const Kernel& kernel, Worker& worker) {
  const double usual = std::exchange(worker.share, tuning::hopeful_share);
  const Amount known = worker.best_value();
  const EliminationResult result = eliminate_if_narrow(kernel, known - kernel.value_step(),
                                                       tuning::narrow_rows, worker.seed(), worker);
  worker.share = usual;
  return report(result, known, worker);
}

Ending search_by_widening(const Kernel& kernel, Worker& worker) {
  std::optional<Network> network = network_of(kernel, steps_of(worker));
  if (!network) return Ending::gave_up;
  const std::size_t tables = network->tables.size();
  const Amount first_known = worker.best_value();
  network = without_cheap_nodes(std::move(*network), first_known - 1, worker);
  if (!network) return Ending::gave_up;

  const double usual = worker.share;
  EliminationOrder order;
  improve_order(order, *network, worker.seed(), worker);
  worker.share = share_for(order, usual);
  // Unless much has gone, the bound would be little more than that of the plain relaxation.
  const bool shrunk = network->tables.size() * tuning::least_shrinking <= tables;
  if (!order.complete && !shrunk) return Ending::gave_up;

  reprice(*network, worker);
  worker.bound(std::min(rounded_up(network->constant, network->scale), first_known));
  if (!order.complete) return Ending::gave_up;

  for (std::size_t rows = tuning::first_table_rows; rows <= tuning::most_table_rows; rows *= 4) {
    const Amount known = worker.best_value();
    const EliminationResult result =
        pass(*network, order, known - kernel.value_step(), rows, Overflow::keep_cheapest, worker);
    if (report(result, known, worker) == Ending::exhausted) return Ending::exhausted;
    improve_order(order, *network, worker.seed() + rows, worker);
    worker.share = share_for(order, usual);
  }
  return Ending::gave_up;
}

}  // namespace mfasp
