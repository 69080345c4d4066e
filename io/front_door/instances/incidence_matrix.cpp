#include "io/front_door/instances/incidence_matrix.hpp"

#include <cstddef>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/instances/fetch.hpp"
#include "io/front_door/instances/named_sets.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/text/csv_line.hpp"

namespace mfasp {
namespace {

/// A row or a column of an incidence matrix.
struct Line {
  std::string name;
  std::size_t line_number = 1;
  bool costs = heads_costs(name);
  /// How many entries it has, how many of them are ticks, and how many are other numbers than 0.
  std::size_t length = 0;
  std::size_t ticks = 0;
  std::size_t values = 0;

  void add(double entry) {
    ++length;
    if (entry == 1) ++ticks;
    if (entry != 0 && entry != 1) ++values;
  }

  /// Among ticks, the other values gather in this line. Among counts, it alone is never 0.
  [[nodiscard]] bool looks_like_costs(const Line& all) const {
    const bool full = ticks + values == length;
    if (values > 0 && values == all.values) return full || values > 1;
    if (all.ticks < all.values) return full && length > 2 && values >= 3 * ticks;
    return values > 1 && (3 * values > 2 * length || (ticks == 0 && 3 * values > all.values));
  }
};

struct Reader {
  Table& table;
  const Layout& layout;
  NamedSets& sets;
  bool sets_in_rows = layout.shape == TableShape::incidence;
  /// The first column of entries.
  std::size_t from = layout.second;
  CsvRow columns = layout.header;
  /// The columns, and then the rows so far.
  std::vector<Line> lines{};
  Line all{};

  void declare(std::size_t line, const std::string& name, bool is_set) {
    // As a set, a margin of sums or costs would cover everything.
    if (layout.inferred && among(bare(name), {"total", "sum", "grandtotal", "all"})) {
      table.input.fail_at(line, in_quotes(name) + " seems to sum up the others",
                          "remove it, or rename it if not");
    }

    lines.push_back({name, line});
    if (lines.back().costs) {
      table.input.ignore("the costs or weights in " + in_quotes(name));
    } else if (is_set) {
      sets.define_set(table.input, line, name);
    } else {
      sets.declare_element(name);
    }
  }

  void declare_columns() {
    while (layout.header.empty() && columns.size() + from < widest(layout.data(table))) {
      columns.push_back(concat(columns.size() + 1));
    }
    for (const std::string& name : columns) {
      declare(table.sample[layout.titles()].line, name, !sets_in_rows);
    }
  }

  void add_row(const Table::Row& row) {
    const std::size_t width = from + columns.size();
    if (row.fields.size() > width || (table.cut != Cut::separator && row.fields.size() < width)) {
      table.input.fail_at(row.line, concat("the matrix has ", counted(columns.size(), "column"),
                                           ", but this row has ", row.fields.size() - from));
    }
    const std::string name = from == 1 ? row.fields[0] : concat(lines.size() - columns.size() + 1);
    declare(row.line, name, sets_in_rows);

    for (std::size_t at = 0; at < columns.size(); ++at) {
      const double entry =
          from + at < row.fields.size() ? entry_at(table.input, row, from + at) : 0;
      if (!lines[at].costs) lines.back().add(entry);
      if (!lines.back().costs) lines[at].add(entry);
      if (lines[at].costs || lines.back().costs) continue;

      all.add(entry);
      if (entry == 0) continue;
      const Index set = sets.add_set(sets_in_rows ? name : columns[at]);
      sets.add_element(set, sets_in_rows ? columns[at] : name);
    }
  }

  void check_costs(const Line& line) const {
    if (line.costs && line.values == 0 && line.ticks < line.length) {
      table.input.fail_at(line.line_number, in_quotes(line.name) + " has ticks, unlike costs",
                          "remove or rename it");
    }

    // Among counts the doubt is slight, and the user's word on the shape settles it.
    const bool counts = all.ticks < all.values && line.values < all.values;
    if (line.costs || !line.looks_like_costs(all) || (counts && !layout.inferred)) return;
    const std::string otherwise =
        counts ? "take it for counts (" + options_for(layout) + ')' : "write its entries as 1";
    table.input.fail_at(line.line_number, in_quotes(line.name) + " seems to hold costs",
                        "rename it Cost to leave it out, or else " + otherwise);
  }
};

}  // namespace

void read_incidence_matrix(Table& table, const Layout& layout, NamedSets& sets) {
  Reader reader{table, layout, sets};
  reader.declare_columns();
  read_rows(table, layout, [&](const Table::Row& row) { reader.add_row(row); });

  for (const Line& line : reader.lines) reader.check_costs(line);
  if (reader.all.values > 0) table.input.ignore("the counts, taking any but 0 for a membership");
}

}  // namespace mfasp
