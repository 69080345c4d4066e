#include "io/front_door/readings/checks.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/detect/prose.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/further_names.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/name_columns.hpp"
#include "io/front_door/readings/preamble.hpp"
#include "io/front_door/readings/rules.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

// A check that fires too soon costs the user an option; one that fires too late, a wrong answer.
constexpr std::size_t widest_edge = 4;         // two ends, a weight and a time
constexpr std::ptrdiff_t cells_per_zero = 4;   // names and weights are 0 less often than this
constexpr std::size_t telling_rows = 5;        // in fewer, columns of numbers agree by chance
constexpr std::size_t epoch_digits = 9;        // Unix times have so many, and ids seldom
constexpr std::size_t clock_digits = 5;        // enough for a time, beside ids that are shorter
constexpr std::uint64_t least_time_step = 10;  // sensors report in steps, which ids do not have
constexpr double shared_by_ends = 0.2;         // the ends of edges share this many of their names
constexpr double shared_by_chance = 0.1;       // unrelated columns share fewer than this
constexpr double far_more = 3;                 // the factor by which better ends share more
constexpr std::size_t longest_matching = 13;   // more lone edges are rather a table of labels
constexpr double stray_below_header = 0.5;     // a headed column has a purpose, and may hold names

/// The words in the columns that a pair leaves out.
Texts other_words(const View& view) {
  Texts words;
  for (const Table::Row& row : view.rows) {
    for (std::size_t at = view.first.at + 1; at < row.fields.size(); ++at) {
      const std::string_view cell = row.fields[at];
      if (at != view.second.at && !is_missing(cell) && !is_measure(cell)) words.push_back(cell);
    }
  }
  return words;
}

bool reads_as_prose(const View& view) {
  if (view.is(Cut::keyed) || (!view.is(Cut::blanks) && width_count(view.table.sample) == 1)) {
    return false;
  }
  std::string text;
  for (const Table::Row& row : view.table.sample) text += join(row.fields, " ") + '\n';
  return is_prose(text);
}

bool hides_data_in_comments(const View& view) {
  if (!view.is(Cut::blanks)) return false;
  const Texts names = cells_from(view.rows, 0);
  const auto known = [&](std::string_view word) { return std::ranges::count(names, word) > 0; };
  const auto tag = [&](std::string_view word) {
    return word.size() > 1 && among(word.substr(0, 1), {"#", "%"}) && !view.first.whole &&
           std::strchr("#%!-=", word[1]) == nullptr && !known(word.substr(1));
  };

  std::size_t like_rows = 0;
  for (const std::string& line : split(view.table.input.peek(1).substr(0, 1 << 15), '\n')) {
    CsvRow words = split(replace_all(line, "\t", " "), ' ');
    std::erase(words, "");
    if (words.size() < 2) continue;
    const bool tagged = tag(words[0]) && words.size() <= view.width;
    const bool like_edge =
        tag(words[1]) ? tag(words[0]) || !starts_comment(words[0]) : tagged && known(words[1]);
    if (like_edge) return true;
    if (tagged || (starts_comment(words[0]) && known(words[1]) && words.size() <= view.width + 1)) {
      ++like_rows;
    }
  }
  return like_rows > std::max<std::size_t>(view.rows.size(), 1);
}

bool starts_with_counts(const View& view) {
  const CsvRow& top = view.rows[0].fields;
  if (view.is(Cut::listed) || view.headed() || top.size() > 2 || !is_digits(top[0])) return false;
  const auto size = std::max(parse_unsigned(top[0]), parse_unsigned(top.back()));
  return width_count(view.rows.subspan(1)) == 1 ||
         size == parse_unsigned(std::ranges::max(view.listed, {}, parse_unsigned)) ||
         (view.table.whole && std::ranges::count(top, concat(view.rows.size() - 1)) > 0);
}

bool has_many_zeros(const View& view) {
  const auto many = [](const Texts& cells) {
    return cells_per_zero * std::ranges::count(cells, 0.0, entry_of) > std::ssize(cells);
  };
  const auto numbers = std::ranges::count_if(view.second.cells, is_measure);
  const bool zeros = view.width > widest_edge && many(view.listed) &&
                     2 * numbers > std::ssize(view.rows) &&
                     (!view.first.measures || many(view.second.cells));

  // Below a header, the ticks may come first. They then fill three quarters of two columns.
  const auto flags =
      std::ranges::count_if(view.both_columns(), [](auto cell) { return all_flags({cell}); });
  const bool ticks_first = view.headed() && 2 * flags >= 3 * std::ssize(view.rows);
  const bool ticks = !view.graph && view.width >= widest_edge &&
                     (view.first.measures ? ticks_first : view.mostly_ticks());
  return !is_grid(view.layout.shape) && view.repeating_rows() > 0 && (zeros || ticks);
}

bool looks_like_matrix(const View& view) {
  if (view.width < 3 || view.rows.size() < 2) return false;
  const bool nearly_square = view.width > widest_edge + 1 && view.rows.size() + 1 - view.width <= 2;
  return 2 * view.first.loops(view.second) > view.rows.size() ||
         (nearly_square && all_entries(view.listed)) || (view.graph && stray_cell(view.table)) ||
         (all_flags(view.listed) && (view.width >= widest_edge || all_flags(view.first.cells)));
}

bool looks_like_itemsets(const View& view) {
  return view.graph && !view.headed() && view.width >= widest_edge && view.rows.size() > 2 &&
         std::ranges::all_of(view.rows, ascends, &Table::Row::fields) &&
         (view.first.overlap(view.second) == 0 || view.second.overlap(view.third) > 0);
}

/// Whether the second and third columns would make edges as well as the first two.
bool next_two_could_be_ends(const View& view) {
  return view.first.whole && view.rows.size() > 1 && view.third.full &&
         (view.third.whole ? !view.third.constant() || view.first.cells[0].size() >= epoch_digits
                           : !view.second.whole) &&
         view.second.loops(view.third) <= view.first.loops(view.second) &&
         could_name(view, view.third);
}

bool starts_with_index(const View& view) {
  if (!view.first.distinct() || !next_two_could_be_ends(view)) return false;
  // A path counts up too: 1 2, 2 3, 3 4.
  const Texts& own = view.first.cells;
  if (view.first.counts_up) {
    return !std::equal(own.begin() + 1, own.end(), view.second.cells.begin());
  }
  return !view.second.distinct() && !view.third.distinct() &&
         view.second.overlap(view.third) >= view.first.overlap(view.second);
}

bool starts_with_times(const View& view) {
  const Column& times = view.first;
  if (!next_two_could_be_ends(view)) return false;
  const std::size_t digits = times.cells[0].size();
  if (times.overlap(view.second) > 0) {
    return times.step >= least_time_step && times.names.size() > 3 &&
           times.overlap(view.second) < shared_by_chance;
  }
  return (digits >= (view.second.whole ? clock_digits : epoch_digits) &&
          digits > view.second.cells[0].size()) ||
         (times.step >= least_time_step && times.names.size() > 2) ||
         (times.step > 0 && view.second.overlap(view.third) > 0);
}

bool has_better_columns(const View& view) {
  if (!view.graph || view.width < 3) return false;
  const double own = view.first.overlap(view.second);
  const std::vector<Column> columns = name_columns(view);
  for (const Column& one : columns) {
    for (const Column& other : columns) {
      const double shared = one.at < other.at ? one.overlap(other) : 0;
      const bool kinds =
          std::max(one.names.size(), other.names.size()) < 3 && view.rows.size() >= telling_rows;
      const bool numbers = one.whole && view.first.whole && view.second.whole;
      const bool far_better = view.rows.size() >= telling_rows && shared >= shared_by_ends &&
                              shared > far_more * own &&
                              one.loops(other) <= view.first.loops(view.second);
      const bool alone_in_sharing = shared > 0 && own == 0 && !kinds;
      if (numbers ? far_better : alone_in_sharing) return true;
    }
  }
  return false;
}

bool has_relation_between(const View& view) {
  return view.graph && view.first.overlap(view.second) == 0 && !view.second.measures &&
         view.third.full && (!view.third.measures || (view.third.whole && view.first.whole)) &&
         (view.third.names.size() > view.second.names.size() ||
          (view.second.constant() && !view.third.whole));
}

bool lists_attributes(const View& view) {
  if (!view.graph || !view.first.distinct() || view.rows.size() < 2) return false;
  const Table::Row top = view.headed() ? Table::Row{view.layout.header} : view.rows[0];
  const auto says = [&](std::initializer_list<std::string_view> words) {
    return among(bare(cell_at(top, view.first.at)), words) ||
           among(bare(cell_at(top, view.second.at)), words);
  };
  const bool id = says({"id", "nodeid", "node", "vertex", "name", "label"});

  const std::size_t loops = view.first.loops(view.second);
  const auto shared = std::ranges::count_if(
      view.second.cells, [&](std::string_view name) { return view.first.names.contains(name); });
  if (static_cast<std::size_t>(shared) > loops) {
    return id && view.width == 2 && says({"label", "group", "class", "community", "type"});
  }

  const bool unlike = style_of(view.first.cells.back()) != style_of(view.second.cells.back());
  const bool matching =
      view.second.distinct() && !view.first.whole &&
      (loops > 1 || view.headed() || unlike || view.rows.size() > longest_matching);
  return (id && !says({"parent"})) || (view.width == 2 && says({"weight"})) ||
         (view.rows.size() > 2 && (matching || view.first.measures != view.second.measures));
}

bool has_stray_names(const View& view) {
  return share_among(other_words(view), view.both_columns()) >
         (view.headed() ? stray_below_header : 0) +
             (view.is(Cut::separator) ? shared_by_chance : 0);
}

bool has_uneven_rows(const View& view) {
  if (view.width < 3) return false;
  const std::size_t words = other_words(view).size();
  const bool split_names = !view.is(Cut::separator) && !view.is(Cut::listed) && words > 0 &&
                           (view.widths > 1 || words > view.rows.size()) &&
                           view.first.overlap(view.second) < shared_by_ends;
  return split_names || (!view.headed() && view.widths > 2 &&
                         (words > 0 || std::ranges::all_of(cells_from(view.rows, 2), is_digits)));
}

constexpr Rule all_checks[]{
    {"prose", std::nullopt, "the text reads as prose, such as a read-me", reads_as_prose},
    {"comments", std::nullopt,
     "words that start with # or % look like names, or comments like most of the data",
     hides_data_in_comments},
    {"counts", TableShape::lines, "the first row could give the sizes of the rest",
     starts_with_counts},
    {"first-row", std::nullopt, "the table starts with a row that is unlike the rest",
     starts_unlike_the_rest},
    {"matrix", TableShape::pairs, "the cells look like a matrix, but an adjacency matrix is square",
     looks_like_matrix},
    {"zeros", std::nullopt, "many cells are 0 or ticks, as in a matrix with a stray cell",
     has_many_zeros},
    {"itemsets", TableShape::pairs, "every row ascends, as a set's elements do",
     looks_like_itemsets},
    {"index", TableShape::pairs,
     "the first column never repeats, as an index, and two could follow it", starts_with_index},
    {"times", TableShape::pairs,
     "the first column looks like times, and two columns of names follow it", starts_with_times},
    {"better-columns", TableShape::pairs, "two other columns share far more names",
     has_better_columns},
    {"relation", TableShape::pairs,
     "the second column could be a relation between the first and the third", has_relation_between},
    {"attributes", TableShape::pairs,
     "each row seems to describe one node, so there would be no true edge", lists_attributes},
    {"stray-names", TableShape::pairs, "names also stand in other columns", has_stray_names},
    {"further-names", TableShape::pairs,
     "a further column holds names of the same kind, as the faces of a mesh do", has_further_names},
    {"uneven", TableShape::pairs, "the rows vary in length, as lists or names with blanks do",
     has_uneven_rows}};

}  // namespace

const std::span<const Rule> checks = all_checks;

}  // namespace mfasp
