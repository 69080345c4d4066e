// What the library's own code needs of block graphs beyond the public header.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

/// Why BlockGraph refuses a class or a join, so that a reader can name the line.
class BlockError : public InputError {
 public:
  enum class Item { a_class, a_join };
  BlockError(Item kind, std::size_t position, const std::string& why);

  Item item;
  std::size_t index;
  /// The cause without the class or join that it is about.
  std::string fault;
};

/// For each class, the sum of `value` over the classes joined to it. Runs take constant time.
[[nodiscard]] std::vector<Amount> neighbour_sums(const BlockGraph& graph,
                                                 const std::vector<Amount>& value);

}  // namespace mfasp
