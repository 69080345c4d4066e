// The reduced graph of Minimum k-Edge Coverage. Each variant is a file of this folder.
#pragma once

#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {

/// A source has more edges than so few copies can take triangles.
class TooFewCopies : public InputError {
  using InputError::InputError;
};

struct MkecConstruction {
  /// The copies of source vertex v are the q vertices from q v on. The padding follows them.
  Construction construction;
  Index q = 0;
  Index padding = 0;
  /// Triangle i has the three vertices from first_triangle + 3 i on, and belongs to edges[i].
  Wide first_triangle = 0;
  std::vector<Edge> edges;
  /// The corner at which a triangle is cheapest to expose.
  Index corner = 0;
  /// A size that no cover is below, for Maps::promises_2f.
  Index least_size = 2;
  /// The fewest copies for which the optimum is proved.
  Index enough_copies = 1;
};

/// Throws InputError for a bad problem.
[[nodiscard]] MkecConstruction construct(const Mkec& problem);

}  // namespace mfasp
