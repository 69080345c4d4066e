#include "io/front_door/readings/layout.hpp"

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>

#include "core/text.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/readings/shape.hpp"

namespace mfasp {

std::size_t widest(Rows rows) {
  std::size_t width = 0;
  for (const Table::Row& row : rows) width = std::max(width, row.fields.size());
  return width;
}

std::size_t width_count(Rows rows) {
  std::set<std::size_t> widths;
  for (const Table::Row& row : rows) widths.insert(row.fields.size());
  return widths.size();
}

Texts cells_from(Rows rows, std::size_t column) {
  Texts cells;
  for (const Table::Row& row : rows) {
    for (std::size_t at = column; at < row.fields.size(); ++at) {
      if (!row.fields[at].empty()) cells.emplace_back(row.fields[at]);
    }
  }
  return cells;
}

std::string options_for(const Layout& layout) {
  return layout.shape == TableShape::pairs
             ? concat("--columns ", layout.first + 1, ',', layout.second + 1)
             : concat("--format ", shape_name(layout.shape));
}

}  // namespace mfasp
