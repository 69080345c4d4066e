// Small weights look just like the numbers of vertices. But weights now and then equal an end in
// their own row, and they keep to a range of their own. Further vertices do neither.
#include "io/front_door/readings/further_names.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "core/text.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/name_columns.hpp"

namespace mfasp {
namespace {

constexpr std::size_t telling_rows = 6;  // in fewer, three columns of numbers are alike by chance
constexpr std::size_t many_rows = 100;   // so many show the range of a column
constexpr double half_known = 0.5;
constexpr double mostly_known = 0.8;
constexpr double same_range = 0.95;

double greatest(const Texts& cells) {
  const std::uint64_t most =
      parse_unsigned(std::ranges::max(cells, {}, parse_unsigned)).value_or(0);
  return static_cast<double>(most);
}

bool repeats_a_name(const Table::Row& row) {
  return NameSet(row.fields.begin(), row.fields.end()).size() < row.fields.size();
}

/// Whether the table uses every number from 0 or 1 up to its greatest.
bool leaves_no_gap(const View& view) {
  const Texts cells = cells_from(view.rows, 0);
  NameSet names(cells.begin(), cells.end());
  names.erase("0");
  return static_cast<double>(names.size()) == greatest(cells);
}

/// Whether this column and the others draw on one stock of numbers.
bool numbers_vertices(const View& view, const Column& column) {
  const std::size_t fewest = std::min(view.first.names.size(), view.second.names.size());
  if (!could_name(view, column) || column.counts_up || 2 * column.names.size() <= fewest ||
      column.names.size() < 3) {
    return false;
  }

  Texts others;
  for (const Table::Row& row : view.rows) {
    for (std::size_t at = 0; at < row.fields.size(); ++at) {
      if (at != column.at) others.emplace_back(row.fields[at]);
    }
  }
  const double known = share_among(column.cells, others);
  const double own = greatest(column.cells);
  const double ends = greatest(view.both_columns());
  if (view.rows.size() >= many_rows) {
    return std::min(own, ends) >= same_range * std::max(own, ends) ||
           (known >= mostly_known && own >= ends * mostly_known);
  }
  if (view.width > 3) return known >= half_known && 2 * own > ends;
  if (view.rows.size() < telling_rows || own < ends * mostly_known) return false;
  const bool sorted = std::ranges::all_of(view.rows, ascends, &Table::Row::fields);
  return known == 1 || (leaves_no_gap(view) && known >= (sorted ? half_known : mostly_known));
}

}  // namespace

bool has_further_names(const View& view) {
  if (!view.graph || view.width < 3 || view.first.at != 0 || view.second.at != 1) return false;

  // As in n1 n2 n7, or below the headings v1 v2 v3.
  const Texts cells = cells_from(view.rows, 0);
  const Texts headings(view.layout.header.begin(), view.layout.header.end());
  const bool unnamed = !view.headed() || among(view.layout.header[0], {"V1", "X1"});
  if (is_series(cells)) return true;
  if (!view.third.full || !std::ranges::all_of(cells, is_digits)) return false;
  if (!unnamed && headings.size() > 2 && is_series(headings)) return true;

  // A heading says that its column has a purpose, and a few rows cannot outweigh that.
  if (!unnamed && view.width == 3 && view.rows.size() < many_rows) return false;
  const Column fourth(view.rows, 3);
  return std::ranges::none_of(view.rows, repeats_a_name) && numbers_vertices(view, view.third) &&
         (!fourth.full || numbers_vertices(view, fourth));
}

}  // namespace mfasp
