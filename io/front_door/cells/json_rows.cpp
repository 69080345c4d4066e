#include "io/front_door/cells/json_rows.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/cells/cell_lists.hpp"
#include "io/front_door/cells/literal.hpp"
#include "io/front_door/cells/separated.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"

namespace mfasp {
namespace {

/// Past this many, the keys are names and no headings.
constexpr std::size_t most_headings = 64;

constexpr const char* shapes_of_json = R"(these shapes of JSON are read:
  an object of lists, as {"A": [1, 2], "B": [2, 3]}
  a list of lists, as [[1, 2], [2, 3]]
  a list of objects, as [{"set": "A", "elements": [1, 2]}] or [{"source": 1, "target": 2}]
  for a set system, one of those under the key "sets", or HIF
  for a graph, "nodes" with "links" or "edges")";

std::vector<CsvReader::Record> rows_of_objects(const Json& document) {
  std::vector<CsvReader::Record> rows{{{}, document.line}};
  for (const Json& object : document.items) {
    CsvRow row;
    for (const Json& item : object.items) {
      CsvRow& header = rows[0].fields;
      const auto column =
          static_cast<std::size_t>(std::ranges::find(header, item.key) - header.begin());
      if (column == most_headings) continue;
      if (column == header.size()) header.push_back(item.key);
      row.resize(std::max(row.size(), column + 1));
      row[column] = item.kind == Json::Kind::array ? item.dump() : cell_of(item);
    }
    rows.push_back({std::move(row), object.line});
  }
  return rows;
}

}  // namespace

std::vector<CsvReader::Record> rows_of_document(Input& input, const Json& document) {
  const auto is_object = [](const Json& item) { return item.kind == Json::Kind::object; };
  const bool keyed = is_object(document);
  if (!keyed && !document.items.empty() && std::ranges::all_of(document.items, is_object)) {
    input.options.header = true;
    return rows_of_objects(document);
  }
  std::vector<CsvReader::Record> rows;
  for (const Json& list : document.items) {
    // An empty pair of braces is an empty set.
    const bool is_list = list.kind == Json::Kind::array || (is_object(list) && list.items.empty());
    if (!is_list || (keyed && std::ranges::any_of(list.items, is_object))) {
      input.fail_at(list.line,
                    concat("this seems to be JSON or a printed value, but ",
                           keyed ? in_quotes(list.key) : "an item", " is no list of names"),
                    shapes_of_json);
    }
    rows.push_back({keyed ? CsvRow{list.key} : CsvRow(), list.line});
    add_cells(input, list, rows.back().fields);
  }
  return rows;
}

}  // namespace mfasp
