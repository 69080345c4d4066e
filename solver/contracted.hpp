// The bipartite graph between the Tutte set and the components of G[X], each shrunk to a point.
#pragma once

#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "solver/assignment.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

class Contracted {
 public:
  struct Shape {
    /// For each component: how many there are, and its neighbours as positions in the Tutte set.
    std::vector<Amount> copies;
    Lists seats;
    std::vector<Amount> capacity;
  };
  [[nodiscard]] static Shape shape_of(const Quotient& quotient);

  explicit Contracted(const Quotient& quotient) : Contracted(shape_of(quotient)) {}

  struct Exposed {
    Index component;
    Amount count;
  };
  /// The components left exposed by a matching of greatest weight that covers the Tutte set.
  [[nodiscard]] std::vector<Exposed> exposed_by_heaviest(const std::vector<Amount>& weight);

 private:
  explicit Contracted(const Shape& shape) : flow_(shape.copies, shape.capacity, shape.seats) {}

  Assignment flow_;
};

}  // namespace mfasp
