#include "io/front_door/cells/cell_lists.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/cells/literal.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"

namespace mfasp {

char list_separator(const std::vector<std::string_view>& cells) {
  for (const char mark : {';', '|', ','}) {
    if (std::ranges::any_of(cells,
                            [&](std::string_view cell) { return cell.find(mark) < cell.size(); })) {
      return mark;
    }
  }
  return ' ';
}

CsvRow list_in(const Input& input, std::size_t line, std::string_view cell, char separator) {
  CsvRow names;
  if (cell.find_first_of("[({") == 0 && cell.find_last_of("])}") == cell.size() - 1) {
    for (const Json& list : parse_literals(input, cell, line)) add_cells(input, list, names);
    return names;
  }
  for (const std::string& part : split(cell, separator)) {
    if (!trim(part).empty()) names.emplace_back(trim(part));
  }
  return names;
}

void add_cells(const Input& input, const Json& list, CsvRow& row) {
  for (const Json& item : list.items) {
    if (item.kind == Json::Kind::null && !input.options.missing) {
      input.fail_at(item.line, "a name in this list is null", "it may be left out (--missing)");
    }
    row.push_back(cell_of(item));
  }
}

}  // namespace mfasp
