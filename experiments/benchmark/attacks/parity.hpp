// The solutions modulo 2 of "each element lies in one chosen set". A partition is among them.
#pragma once

#include <bitset>
#include <cstddef>
#include <optional>
#include <vector>

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"
#include "reductions/source_search.hpp"

namespace mfasp::attacks {

class ParitySolutions {
 public:
  /// Over the sets `live`, whose elements are all among `open`. Both are in ascending order.
  ParitySolutions(const Lists& sets, const Members& live, const std::vector<Index>& open,
                  const Stop& stop);
  /// Those of `wider` that use no struck set. This costs far less than starting again.
  ParitySolutions(const ParitySolutions& wider, const Choice& struck, const Stop& stop);

  [[nodiscard]] bool empty() const { return sums_.empty() || sums_.back().own != no_index; }
  /// The solution, if there is exactly one.
  [[nodiscard]] std::optional<Members> only() const;

 private:
  static constexpr std::size_t chunk_bits = 512;

  /// A sum of sets, with a bit for each of `sets_`. No other sum has the set at position `own`.
  struct Sum {
    Index own;
    std::vector<std::bitset<chunk_bits>> bits;

    [[nodiscard]] bool has(std::size_t at) const { return bits[at / chunk_bits][at % chunk_bits]; }
    void flip(std::size_t at) { bits[at / chunk_bits].flip(at % chunk_bits); }
    void add(const Sum& other);
  };

  void keep_zero_at(const std::vector<Index>& positions, const Stop& stop);

  Members sets_;
  /// A basis of the sums that cover nothing, and then one solution, which has no set of its own.
  std::vector<Sum> sums_;
};

}  // namespace mfasp::attacks
