#include "io/front_door/readings/preamble.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "core/text.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/refusal.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

constexpr std::size_t longest_preamble = 10;
constexpr std::size_t telling_rows = 3;  // fewer are alike, or fit a count, by chance

bool is_numeric(std::string_view cell) { return value_of(cell).has_value(); }

bool has_only_digits(const Table::Row& row) { return std::ranges::all_of(row.fields, is_digits); }

std::uint64_t greatest(const Texts& cells) {
  return parse_unsigned(std::ranges::max(cells, {}, parse_unsigned)).value_or(0);
}

/// Whether a row of whole numbers stands above sets and elements, and gives the numbers of two
/// among the sets, the elements and the rows.
bool counts_memberships(const Texts& top, const View& below) {
  const CsvRow sizes{concat(below.first.names.size()), concat(below.second.names.size()),
                     concat(below.rows.size())};
  const auto is_size = [&](std::string_view cell) { return std::ranges::count(sizes, cell) > 0; };
  return !below.graph && below.table.whole && top[0] != below.first.cells[0] &&
         std::ranges::all_of(top, is_size);
}

/// Whether the first row is like "edges 7", and the last is not.
bool states_a_count(Rows rows) {
  const auto is_count = [](const Table::Row& row) {
    return row.fields.size() == 2 && !is_numeric(row.fields[0]) && is_digits(row.fields[1]);
  };
  const auto same_word = [&](const Table::Row& row) { return row.fields[0] == rows[0].fields[0]; };
  const bool other_end = is_digits(rows.back().fields[0]) || !is_numeric(cell_at(rows.back(), 1));
  return is_count(rows[0]) && other_end && std::ranges::count_if(rows, same_word) == 1;
}

bool is_unlike_pairs(const Table::Row& row, const View& below) {
  if (row.fields.size() == 1) return has_only_digits(row) && !below.table.input.options.missing;
  const Texts top{cell_at(row, below.first.at), cell_at(row, below.second.at)};
  const auto number_above_words = [&](const Column& column) {
    return is_digits(cell_at(row, column.at)) && std::ranges::none_of(column.cells, is_numeric);
  };
  const Texts names = below.both_columns();
  if (number_above_words(below.first) || number_above_words(below.second)) {
    return has_only_digits(row) || share_among(top, names) == 0;
  }

  if (below.rows.size() < telling_rows || !std::ranges::all_of(names, is_digits)) return false;
  if (!std::ranges::all_of(top, [](auto cell) { return is_missing(cell) || is_numeric(cell); })) {
    return true;
  }
  const bool other_length = below.widths == 1 && row.fields.size() != below.width;
  return has_only_digits(row) &&
         ((other_length && greatest(top) > greatest(names)) || counts_memberships(top, below));
}

/// An end of the first edge.
struct End {
  std::uint64_t number;
  /// No other edge has it.
  bool alone = false;
};

/// The graph without its first edge.
struct Rest {
  std::uint64_t edges = 0;
  std::uint64_t rows = 0;
  std::uint64_t vertices = 0;
  /// How many vertices their numbers call for, counted from 1 or from 0.
  std::uint64_t span = 0;

  [[nodiscard]] bool has_edges(std::uint64_t count) const {
    return count >= telling_rows && (count == edges || count == rows);
  }
  [[nodiscard]] bool has_vertices(std::uint64_t count) const {
    return count >= telling_rows && (count == vertices || count == span);
  }
  /// Whether m stands out, and n and m could be the counts. Those may be of a file that was cut.
  [[nodiscard]] bool is_counted_by(End n, End m) const {
    const bool past_a_gap = vertices == span && m.number > span + 1;
    // A number that fills a gap among the others is rather a vertex.
    if (!m.alone || (m.number < span && !n.alone)) return false;
    if (has_vertices(n.number)) return has_edges(m.number) || past_a_gap || n.alone;
    return has_edges(m.number) && (n.number >= span || n.alone);
  }
};

/// Also finds out whether the two ends are alone.
Rest rest_of(const NamedGraph& named, End& one, End& other) {
  const Vertex own_degree = one.number == other.number ? 0 : 1;
  Rest rest{.edges = named.graph.edge_count() - own_degree};
  bool from_zero = false;
  for (Vertex v = 0; v < named.graph.vertex_count(); ++v) {
    const auto number = parse_unsigned(named.names[v]);
    if ((number == one.number || number == other.number) && named.graph.degree(v) == own_degree) {
      one.alone = one.alone || number == one.number;
      other.alone = other.alone || number == other.number;
      continue;
    }
    ++rest.vertices;
    rest.span = std::max(rest.span, number.value_or(0));
    from_zero = from_zero || number == 0;
  }
  if (from_zero) ++rest.span;
  return rest;
}

}  // namespace

std::size_t preamble_size(const Table& table) {
  const Rows rows = table.sample;
  if (rows.empty() || (table.cut != Cut::blanks && table.cut != Cut::separator)) return 0;
  const CsvRow& last = rows.back().fields;
  std::size_t size = 0;
  while (rows[size].fields.size() < last.size() || states_a_count(rows.subspan(size))) ++size;
  if (size == 0 || width_count(rows.subspan(size)) > 1) return 0;
  if (std::ranges::none_of(cells_from(rows.subspan(size - 1, 1), 0), is_numeric)) return 0;

  const Texts next = cells_from(rows.subspan(size, 1), 0);
  const bool costs = all_entries(next) && !all_flags(next) && rows.size() > size + 2 &&
                     all_flags(cells_from(rows.subspan(size + 1), 0));
  if (costs) ++size;
  return size <= longest_preamble && size + 2 <= rows.size() ? size : 0;
}

bool starts_unlike_the_rest(const View& view) {
  const Table& table = view.table;
  if (view.rows.empty() || view.headed() || table.input.options.header ||
      is_grid(view.layout.shape) || (!view.is(Cut::blanks) && !view.is(Cut::separator))) {
    return false;
  }

  Layout layout = view.layout;
  layout.above = std::max(preamble_size(table), layout.above + 1);
  const View below(table, layout);
  if (below.rows.size() < 2) return false;
  const Rows top = view.rows.first(view.rows.size() - below.rows.size());
  if (layout.shape == TableShape::pairs) {
    return std::ranges::any_of(top, [&](const auto& row) { return is_unlike_pairs(row, below); });
  }
  return has_only_digits(top[0]) && std::ranges::none_of(below.first.cells, is_numeric);
}

void check_counts(const Table& table, const Layout& layout, const NamedGraph& named) {
  const Rows rows = layout.data(table);
  if (!layout.first_row_unsure || !table.input.options.format.empty() || layout.first != 0 ||
      layout.second != 1 || rows.size() <= telling_rows || !has_only_digits(rows[0])) {
    return;
  }

  const auto number_at = [&](std::size_t at) {
    return parse_unsigned(cell_at(rows[0], at)).value_or(0);
  };
  End one{number_at(0)};
  End other{number_at(1)};
  if (std::min(one.number, other.number) < telling_rows) return;
  Rest rest = rest_of(named, one, other);
  rest.rows = table.whole ? rows.size() - 1 : table.input.line_number() - rows[0].line;

  // One of a few edges with weights may fit by chance. Beside counts, a third number is a flag.
  if (rest.rows < 2 * telling_rows && number_at(2) > 1 && one.number != other.number) return;
  // In the cycle 5 4, 4 3, 3 2, 2 1, 1 5 the first edge fits by chance.
  const bool goes_on = rows[1].fields[0] == cell_at(rows[0], 1);
  const bool plain = rest.has_edges(other.number) && !goes_on;
  const bool square = one.number == other.number && rest.has_edges(number_at(2));
  const bool exact = rest.has_vertices(one.number) && (plain || square);
  if (exact || rest.is_counted_by(one, other) || rest.is_counted_by(other, one)) {
    refuse(table, "the first row could give the counts of the rest",
           {concat("counts above the edges (--skip ", rows[0].line, " --columns 1,2 --no-header)"),
            "an edge in each row (--columns 1,2 --no-header)"});
  }
}

}  // namespace mfasp
