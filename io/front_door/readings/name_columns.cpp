#include "io/front_door/readings/name_columns.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/readings/evidence.hpp"

namespace mfasp {
namespace {

constexpr std::size_t most_columns = 12;

Column column_of(const View& view, std::size_t at) {
  if (at == view.first.at) return view.first;
  if (at == view.second.at) return view.second;
  return {view.rows, at};
}

}  // namespace

bool could_name(const View& view, const Column& column) {
  const std::string heading = view.heading(column.at);
  const bool index = (column.at == 0 && among(heading, {"", "unnamed0"})) ||
                     (view.width > 2 && column.counts_up &&
                      among(heading, {"id", "index", "row", "no", "nr", "x", "edge", "edgeid"}));
  return (column.full || column.at < 2) && !(index && column.distinct()) &&
         (column.whole || !column.measures) &&
         !among(heading, {"weight", "cost", "time", "timestamp", "date", "year", "value", "score",
                          "amount", "count"});
}

std::vector<Column> name_columns(const View& view) {
  std::vector<Column> columns;
  for (std::size_t at = 0; at < std::min(view.width, most_columns); ++at) {
    Column column = column_of(view, at);
    if (could_name(view, column)) columns.push_back(std::move(column));
  }
  return columns;
}

bool holds_names(const View& view) {
  return (could_name(view, view.first) &&
          (view.second.names.empty() || could_name(view, view.second))) ||
         (!view.heading(0).empty() && view.first.overlap(view.second) > 0) || view.rows.empty();
}

}  // namespace mfasp
