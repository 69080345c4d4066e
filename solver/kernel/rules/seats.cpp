// Seats. Pieces that every maximum seating seats never compete with the others, and leave with the
// seats that only they can use. Pieces without options must be seated: those that fill a set of
// seats by themselves leave with it, and one with a single seat takes its share of that seat.
#include "solver/kernel/rules/seats.hpp"

#include <algorithm>
#include <vector>

#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "solver/assignment.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/seating.hpp"

namespace mfasp {
namespace {

void remove_uncontested(Kernel& kernel, const Stop& stop) {
  Seating seating(kernel, stop);
  Assignment& flow = seating.flow();
  flow.offer(indices(kernel.pieces.size()));
  note_last_seats(kernel, flow);
  for (PieceId at; at < kernel.pieces.size(); ++at) {
    if (!flow.crowded(at)) kernel.pieces[at].count = 0;
  }
  for (SeatId seat; seat < kernel.capacity.size(); ++seat) {
    if (!flow.sink_crowded(seat)) kernel.capacity[seat] = 0;
  }
  sweep(kernel);
}

void remove_reserved(Kernel& kernel, const Stop& stop) {
  std::vector<Index> must_sit;
  for (PieceId at; at < kernel.pieces.size(); ++at) {
    if (kernel.pieces[at].options.empty()) must_sit.push_back(at);
  }
  if (must_sit.empty()) return;

  Seating seating(kernel, stop);
  seating.flow().offer(must_sit);
  ensure(seating.standing_count() == 0, "the pieces without options can all be seated");

  const std::vector<char> full = seating.flow().always_full();
  for (const Index at : must_sit) {
    Piece& piece = kernel.pieces[PieceId(at)];
    if (piece.seats.size() == 1) kernel.capacity[piece.seats[0]] -= piece.count;
    if (piece.seats.size() == 1 ||
        std::ranges::all_of(piece.seats, [&](SeatId seat) { return full[seat] != 0; })) {
      piece.count = 0;
    }
  }
  for (SeatId seat; seat < full.size(); ++seat) {
    if (full[seat] != 0) kernel.capacity[seat] = 0;
  }
  sweep(kernel);
}

}  // namespace

void trim_seats(Kernel& kernel, const Stop& stop) {
  remove_reserved(kernel, stop);
  remove_uncontested(kernel, stop);
}

}  // namespace mfasp
