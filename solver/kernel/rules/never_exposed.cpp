// Never exposed. A piece's full price is its cheapest option with the need paid in full. Take a
// piece p and a threshold that is at most p's lowest price and below its full price. If the pieces
// whose full price is above the threshold cannot crowd p out, then a standing p can take the place
// of a piece at or below the threshold, at no greater cost. Each such exchange lowers the full
// price of what stands, so exchanges come to an end: some optimum seats every such p.
#include "solver/kernel/rules/never_exposed.hpp"

#include <algorithm>
#include <vector>

#include "core/amount.hpp"
#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/seating.hpp"

namespace mfasp {

void drop_never_exposed(Kernel& kernel, const Stop& stop) {
  std::vector<Amount> full(kernel.pieces.size(), unreachable);
  for (PieceId at; at < full.size(); ++at) {
    for (const Option& option : kernel.pieces[at].options) {
      full[at] = std::min(full[at], option.cost + kernel.weight_of(option.need));
    }
  }
  std::vector<Amount> crowded_at;
  Seating seating(kernel, stop);
  seating.flow().offer_by_priority(full, &crowded_at);
  note_last_seats(kernel, seating.flow());
  for (PieceId at; at < full.size(); ++at) {
    Piece& piece = kernel.pieces[at];
    if (crowded_at[at] <= std::min(lowest_price(piece), full[at] - 1)) piece.options.clear();
  }
}

}  // namespace mfasp
