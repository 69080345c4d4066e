#include "io/front_door/readings/weights.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/header.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/refusal.hpp"
#include "io/graphs/edge_weights.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

bool is_numeric(std::string_view cell) { return value_of(cell) || style_of(cell) == "9/9"; }

bool has_braces(std::string_view cell) { return cell.starts_with('{'); }

bool heads_weights(std::string_view heading) {
  return heads_costs(heading) && bare(heading).starts_with("weight");
}

}  // namespace

std::optional<std::size_t> find_weights(const Table& table, const Layout& layout,
                                        const std::string& asked) {
  const View view(table, layout);
  std::vector<std::size_t> numeric;
  std::optional<std::size_t> attributes;
  for (std::size_t at = 0; at < view.width; ++at) {
    const Column column(view.rows, at);
    const bool index = at == 0 && column.counts_up && among(view.heading(0), {"", "unnamed0"});
    if (at == layout.first || at == layout.second || index) continue;
    if (std::ranges::any_of(column.cells, has_braces)) attributes = at;
    if (std::ranges::any_of(column.cells, is_numeric)) numeric.push_back(at);
  }

  if (!asked.empty()) {
    if (attributes && numeric.empty()) return attributes;
    const std::size_t column = column_asked(table, layout, asked);
    if (column == layout.first || column == layout.second) {
      table.input.fail(concat("column ", column + 1, " holds ends of edges, and no weights"));
    }
    return column;
  }
  if (std::ranges::count_if(layout.header, heads_weights) == 1) {
    return std::ranges::find_if(layout.header, heads_weights) - layout.header.begin();
  }
  if (numeric.empty()) return attributes;
  if (!view.headed() && numeric.size() == 1 && numeric[0] > layout.second) return numeric[0];

  std::vector<std::string> offers;
  offers.reserve(numeric.size() + 1);
  for (const std::size_t at : numeric) {
    offers.push_back(concat("weights in column ", at + 1, " (--weight ", at + 1, ')'));
  }
  offers.emplace_back(unweighted_offer);
  refuse(table, "there are further numbers, but no one column is headed Weight", offers);
}

}  // namespace mfasp
