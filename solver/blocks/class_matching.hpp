// A maximum matching of a block graph without pendants. Vertices of a class are interchangeable, so
// it is enough to say how many edges lie between each two classes and within each: a b-matching.
#pragma once

#include <numeric>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/blocks/class_graph.hpp"

namespace mfasp {

/// So many matched edges between two classes, or within one.
struct Pairing {
  Index a = 0;
  Index b = 0;
  Amount edges = 0;
};

class ClassMatching {
 public:
  explicit ClassMatching(const ClassGraph& graph)
      : exposed_(graph.vertices), inner_room_(graph.inner) {}

  /// Adds matched edges, or takes them out if their number is negative.
  void add(Pairing pairing);
  /// Leaves one pairing for each two classes in use.
  void consolidate();

  [[nodiscard]] const std::vector<Pairing>& pairings() const { return pairings_; }
  [[nodiscard]] Amount exposed(Index of_class) const { return exposed_[of_class]; }
  [[nodiscard]] Amount inner_room(Index of_class) const { return inner_room_[of_class]; }
  [[nodiscard]] Amount deficiency() const {
    return std::accumulate(exposed_.begin(), exposed_.end(), Amount{0});
  }

 private:
  std::vector<Pairing> pairings_;
  std::vector<Amount> exposed_;
  std::vector<Amount> inner_room_;
};

struct MaximumClassMatching {
  ClassMatching matching;
  /// For each class, whether some maximum matching exposes a vertex of it.
  std::vector<char> inessential;
};
[[nodiscard]] MaximumClassMatching match_classes(const ClassGraph& graph);

}  // namespace mfasp
