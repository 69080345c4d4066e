// The public functions of mfasp/tables.hpp. A table in memory passes the front door as CSV.
#include "mfasp/tables.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/readings/choose.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/refusal.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/front_door/readings/weights.hpp"
#include "io/text/input.hpp"
#include "io/text/name_table.hpp"
#include "io/text/suspect_names.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

/// Every cell is in quotes, so that none passes for a comment.
std::string csv_of(const TextTable& table) {
  std::string text;
  for (std::vector<std::string> row : table) {
    for (std::string& cell : row) cell = concat('"', replace_all(cell, "\"", "\"\""), '"');
    text += join(row, ",") + '\n';
  }
  return text;
}

struct TableInMemory {
  explicit TableInMemory(const TextTable& rows) : text(csv_of(rows)) {
    input.options.separator = ',';
    input.options.header = true;
  }

  std::string text;
  Input input{"table", text};
};

}  // namespace

std::pair<std::size_t, std::size_t> edge_columns(const TextTable& table) {
  if (table.empty() || table[0].size() < 2) throw InputError("an edge needs two columns");
  TableInMemory source(table);
  Table cells(source.input, Cut::separator);
  const Layout layout = choose_layout(cells, InstanceKind::graph, std::nullopt);
  if (layout.shape != TableShape::pairs) {
    throw InputError("the table seems to hold " + in_words(layout, 0));
  }
  return {layout.first, layout.second};
}

std::optional<std::size_t> weight_column(const TextTable& table, std::size_t first,
                                         std::size_t second) {
  if (table.empty()) return std::nullopt;
  TableInMemory source(table);
  const Table cells(source.input, Cut::separator);
  return find_weights(cells, {.above = 1, .header = table[0], .first = first, .second = second},
                      "");
}

std::vector<std::string> suspect_names(const std::vector<std::string>& names, bool all_text) {
  if (const auto missing = std::ranges::find_if(names, is_missing); missing != names.end()) {
    return {"took " + in_quotes(*missing) + " for a name, though it often stands for none"};
  }

  NameTable table;
  for (const std::string& name : names) table.add_exactly(name);
  const std::string suspicion = first_suspicion(table, all_text);
  return suspicion.empty() ? std::vector<std::string>() : std::vector{suspicion};
}

}  // namespace mfasp
