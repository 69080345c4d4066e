// Seating the pieces of a kernel. Once S is fixed each piece has a price, and a best seating leaves
// the cheapest ones standing. That gives the value of S.
#pragma once

#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/stop.hpp"
#include "solver/assignment.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

/// Seats the pieces of one kernel, again and again.
class Seating {
 public:
  /// A long seating throws Stopped once `stop` is requested.
  explicit Seating(const Kernel& kernel, const Stop& stop = Stop());

  /// The least total price of standing pieces, or `unreachable`.
  Amount standing_cost(const std::vector<Amount>& prices);
  /// The same with every option available: what standing costs at least, whatever S is.
  Amount lowest_standing_cost();
  /// The kernel's value for S, or `unreachable`.
  Amount value(const Choice& choice);
  /// How many copies of the piece the last call left standing.
  [[nodiscard]] Amount standing(PieceId piece) const { return flow_.unplaced(piece); }
  /// How many copies in all; this does not depend on the prices.
  [[nodiscard]] Amount standing_count() const;
  [[nodiscard]] Assignment& flow() { return flow_; }

 private:
  const Kernel& kernel_;
  Assignment flow_;
  std::vector<Amount> prices_;
};

/// Lets later seatings of the kernel start from this one.
void note_last_seats(Kernel& kernel, const Assignment& flow);

}  // namespace mfasp
