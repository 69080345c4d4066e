#include "solver/search/elimination/table.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>

#include "core/amount.hpp"
#include "core/index.hpp"

namespace mfasp {

unsigned SharedNode::width() const {
  return static_cast<unsigned>(std::bit_width(limit)) + (counts() && limit > 1 ? 1 : 0);
}

const Field* StateTable::field_of(Index node) const {
  const auto found = std::ranges::find(fields, node, &Field::node);
  return found == fields.end() ? nullptr : &*found;
}

bool StateTable::add_field(Index node, unsigned width) {
  Key taken = 0;
  for (const Field& field : fields) taken |= field.mask();

  Field field{node, 0, static_cast<std::uint8_t>(width)};
  for (; field.shift + width <= key_bits; ++field.shift) {
    if ((field.mask() & taken) != 0) continue;
    fields.push_back(field);
    return true;
  }
  return false;
}

Amount StateTable::lower_to_zero() {
  const Amount least = std::ranges::min(rows, {}, &TableRow::cost).cost;
  for (TableRow& row : rows) row.cost -= least;
  return least;
}

}  // namespace mfasp
