#include "solver/kernel/seating.hpp"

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

Assignment flow_of(const Kernel& kernel, const Stop& stop) {
  std::vector<Amount> supply;
  Lists links;
  std::vector<Index> last_seats;
  for (const Piece& piece : kernel.pieces) {
    supply.push_back(piece.count);
    links.add_list(piece.seats);
    last_seats.push_back(piece.last_seat);
  }
  Assignment flow(std::move(supply), kernel.capacity, links, stop);
  flow.suggest(std::move(last_seats));
  return flow;
}

}  // namespace

Seating::Seating(const Kernel& kernel, const Stop& stop)
    : kernel_(kernel), flow_(flow_of(kernel, stop)) {}

Amount Seating::standing_cost(const std::vector<Amount>& prices) {
  flow_.offer_by_priority(prices);
  Amount total = 0;
  for (PieceId piece; piece < prices.size(); ++piece) {
    if (standing(piece) == 0) continue;
    if (prices[piece] == unreachable) return unreachable;
    total += standing(piece) * prices[piece];
  }
  return total;
}

Amount Seating::lowest_standing_cost() {
  prices_.clear();
  for (const Piece& piece : kernel_.pieces) prices_.push_back(lowest_price(piece));
  return standing_cost(prices_);
}

Amount Seating::value(const Choice& choice) {
  prices_.clear();
  for (const Piece& piece : kernel_.pieces) prices_.push_back(price(piece, choice));
  Amount total = standing_cost(prices_);
  if (total == unreachable) return unreachable;
  for (VariableId v; v < choice.size(); ++v) {
    if (choice[v] != 0) total += kernel_.variables[v].weight;
  }
  for (const Reward& reward : kernel_.rewards) {
    if (within(reward.need, choice)) total -= reward.value;
  }
  return kernel_.constant + total;
}

Amount Seating::standing_count() const {
  Amount total = 0;
  for (PieceId piece; piece < kernel_.pieces.size(); ++piece) total += standing(piece);
  return total;
}

void note_last_seats(Kernel& kernel, const Assignment& flow) {
  for (Piece& piece : kernel.pieces) piece.last_seat = SeatId(no_index);
  for (const auto& [piece, seat, seated] : flow.links()) {
    if (seated > 0) kernel.pieces[PieceId(piece)].last_seat = SeatId(seat);
  }
}

}  // namespace mfasp
