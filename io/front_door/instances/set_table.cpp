#include "io/front_door/instances/set_table.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/instances/fetch.hpp"
#include "io/front_door/instances/incidence_matrix.hpp"
#include "io/front_door/instances/named_sets.hpp"
#include "io/front_door/readings/choose.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/name_checks.hpp"
#include "io/front_door/readings/shape.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {
namespace {

void read_memberships(Table& table, const Layout& layout, NamedSets& sets) {
  std::size_t with_values = 0;
  read_pairs(table, layout, [&](const Table::Row& row, bool more) {
    const std::string_view set = cell_at(row, layout.first);
    const std::string_view element = cell_at(row, layout.second);
    if (!set.empty() && !element.empty()) {
      sets.add_element(sets.add_set(set), element);
    } else if (!set.empty()) {
      sets.add_set(set);
    } else if (!element.empty()) {
      sets.declare_element(element);
    }
    if (more) ++with_values;
  });
  if (with_values > 0) {
    table.input.ignore("the costs or extra values of " + counted(with_values, "row"));
  }
}

void read_elements(Table& table, const Layout& layout, NamedSets& sets) {
  // Enrichr writes each element as "name,weight".
  const Texts sample = cells_from(layout.data(table), layout.second);
  const bool weights =
      (layout.shape == TableShape::gmt || layout.shape == TableShape::rows) &&
      table.cut == Cut::separator && !sample.empty() &&
      std::ranges::all_of(sample, &std::optional<std::size_t>::has_value, before_weight);
  if (weights) table.input.ignore("the weight after each element's comma");

  read_lists(table, layout, [&](const Table::Row& row, const Texts& elements) {
    const std::string name = layout.shape == TableShape::lines ? concat(sets.defined + 1)
                                                               : concat(cell_at(row, layout.first));
    const Index set = sets.define_set(table.input, row.line, name);
    for (const std::string_view cell : elements) {
      const std::size_t length = weights ? before_weight(cell).value_or(cell.size()) : cell.size();
      sets.add_element(set, cell.substr(0, length));
    }
  });
}

/// A header in unknown words reads as a set whose elements occur nowhere else.
void check_first_set(const Table& table, const Layout& layout, const SetSystem& system) {
  if (!layout.first_row_unsure || system.sets.size() < 2 || system.sets[0].empty()) return;
  const bool pairs = layout.shape == TableShape::pairs;
  const std::size_t own = pairs ? 1 : system.sets[0].size();
  std::size_t own_uses = 0;
  std::size_t uses = 0;
  for (const std::vector<Element>& set : system.sets) {
    uses += set.size();
    for (const Element element : set) own_uses += element < own ? 1 : 0;
  }
  if (own_uses == system.sets[0].size() &&
      (pairs || (layout.inferred && layout.shape == TableShape::lines))) {
    check_first_row(table, layout, uses == system.element_count);
  }
}

/// Textbooks start with "U = {...}". As a set, that would cover everything.
void take_universe(Table& table, Layout& layout, NamedSets& sets) {
  const Rows rows = table.sample;
  const std::optional<bool> header = table.input.options.header;
  if (table.cut != Cut::keyed || rows.size() < 2 || header == false) return;
  const auto elements = cells_from(rows.first(1), 1);
  if (header != true) {
    if (!names_universe(rows[0].fields[0]) ||
        share_among(cells_from(rows.subspan(1), 1), {elements.begin(), elements.end()}) < 1) {
      return;
    }
    table.input.fail_at(
        rows[0].line, "this fits two readings",
        in_quotes(rows[0].fields[0]) +
            " can list all elements (--header) or be a set that covers them (--no-header)");
  }
  layout.above = 1;
  for (const std::string_view element : elements) sets.declare_element(element);
}

}  // namespace

SetSystem sets_in(Table& table, std::optional<TableShape> asked, NamedSets sets) {
  Layout layout = choose_layout(table, InstanceKind::sets, asked);
  take_universe(table, layout, sets);
  if (layout.shape == TableShape::pairs) {
    read_memberships(table, layout, sets);
  } else if (is_grid(layout.shape)) {
    read_incidence_matrix(table, layout, sets);
  } else {
    read_elements(table, layout, sets);
  }

  SetSystem system = std::move(sets).finish(table.input);
  check_names(table, layout, system.element_names, system.element_count);
  check_names(table, layout, system.set_names, system.sets.size());
  check_first_set(table, layout, system);
  return system;
}

bool names_universe(std::string_view name) {
  return name == "U" || among(lower_case(name), {"universe", "elements"});
}

}  // namespace mfasp
