// Bounds. Every solution pays the lowest prices of some standing pieces. One that uses an option
// also pays what the option costs above its piece's lowest price, and the net weight of its need.
// Where that already exceeds a known solution, the option is dropped.
#include "solver/kernel/rules/too_costly.hpp"

#include "core/amount.hpp"
#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/rewards.hpp"
#include "solver/kernel/seating.hpp"

namespace mfasp {

void drop_too_costly(Kernel& kernel, Amount known, const Stop& stop) {
  const NetWeights net = net_weights(kernel);
  const Amount base = kernel.constant - net.unspread + Seating(kernel, stop).lowest_standing_cost();
  for (Piece& piece : kernel.pieces) {
    const Amount lowest = lowest_price(piece);
    std::erase_if(piece.options, [&](const Option& option) {
      Amount total = base + option.cost - lowest;
      for (const VariableId v : option.need) total += net.of[v];
      return total > known;
    });
  }
}

}  // namespace mfasp
