#include "io/front_door/detect/graphs.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/bytes/extension.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/detect/marks.hpp"
#include "io/front_door/detect/number_table.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/refusal.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/front_door/wrong_kind.hpp"
#include "io/graphs/format_list.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/input.hpp"

namespace mfasp {
namespace {

constexpr std::size_t weighted_edge = 3;  // two ends and a weight; a time may follow

bool fits(Input& input, const std::string& format) {
  return !fault_as(input, InstanceKind::graph, format);
}

/// The format whose error a text gets that fits none.
std::string format_by_extension(std::string_view extension) {
  for (const GraphFormat& format : graph_formats()) {
    const bool telling = !among(format.name, {"edgelist", "blocks"});
    if (telling && format.has_extension(extension)) return std::string(format.name);
  }
  return any_table;
}

/// Whether the first line gives the numbers of vertices and of edges in the list below it.
bool counts_exactly(Input& input, const NumberTable& text) {
  const auto& [table, below, counts] = text;
  if (counts.size() != 2 || below.width != 2 || text.beyond(counts[0], 2) > 0) return false;
  // In the cycle 5 4, 4 3, 3 2, 2 1, 1 5 the first edge fits by chance.
  const bool goes_on = counts[1] <= counts[0] && below.first.cells[0] == concat(counts[1]);
  const NameSet names(below.listed.begin(), below.listed.end());
  return !goes_on && (!table.whole || names.size() == counts[0]) &&
         fitting_formats(input, InstanceKind::graph, {"metis", "counted"}) == CsvRow{"counted"};
}

[[noreturn]] void ask_about_first_line(const NumberTable& text, std::string_view format) {
  const std::string_view as_edges = text.below.is(Cut::separator) ? "csv" : "edgelist";
  refuse(text.table, "the first line can be an edge or counts",
         {concat("an edge in each line (--format ", as_edges, ')'),
          concat("counts first (--format ", format, ')')});
}

[[noreturn]] void fail_as_metis(Input& input, const NumberTable& text) {
  fail_as(input, InstanceKind::graph, "metis",
          concat("it was read as METIS; without a first line of counts, use --format edgelist for "
                 "two columns, or --format adjlist for a vertex and its neighbours; for edges "
                 "below other counts, use --skip ",
                 text.table.sample[0].line, " --format edgelist"));
}

/// The first line is as wide as all others, so it may well be an edge. `beyond` is the share of the
/// rows that name a vertex past its first number.
std::string format_of_even_rows(Input& input, const NumberTable& text, double beyond) {
  const std::vector<std::uint64_t>& counts = text.counts;
  // As an edge, the line would be a loop.
  const bool damaged = counts.size() == 2 && counts[0] == counts[1] && counts[0] > 0 &&
                       !text.below.has_extension("tsv");
  if (beyond > (damaged ? most_damaged : 0)) return any_table;

  for (const char* format : {"metis", "counted", "mtx"}) {
    if (fits(input, format)) ask_about_first_line(text, format);
  }
  if (damaged) fail_as_metis(input, text);
  if (counts[0] > 1 && counts.size() < most_counts && text.below.rows.size() > 1) {
    input.note("took the first line for an edge; if it gives counts, the file is truncated");
  }
  return any_table;
}

/// The first line differs in width from another.
std::string format_of_uneven_rows(Input& input, const NumberTable& text, double beyond) {
  const std::vector<std::uint64_t>& counts = text.counts;
  const View& below = text.below;
  if (fits(input, "metis")) return "metis";

  const bool weighted = counts.size() == 2 && text.rows_of(weighted_edge);
  // Gset's weights of 1 would pass for a triple's third set.
  const auto sets = fitting_formats(input, InstanceKind::sets, {"steiner", "orlib", "rail"});
  if (!sets.empty() && !(weighted && sets[0] == "steiner" && below.repeating_rows() > 0)) {
    refuse_as_set_system(input, 1, sets[0],
                         weighted ? "if it is a graph after all, use --format counted" : "");
  }

  if (weighted && beyond == 0 && (counts[1] >= below.rows.size() || fits(input, "counted"))) {
    return "counted";
  }
  const bool square = counts[0] == counts[1] && counts[0] > 0;
  if (counts.size() == 3 && square && text.rows_of(2) && beyond <= most_damaged) return "mtx";
  if (counts.size() == 2 && below.width <= weighted_edge + 1 && fits(input, "counted")) {
    ask_about_first_line(text, "counted");
  }

  // METIS counts from 1, and its third number has at most three binary digits.
  const bool like_metis = counts.size() == 2 ? std::ranges::count(below.listed, "0") == 0
                                             : concat(counts[2]).find_first_not_of("01") > 2;
  if (beyond > most_damaged || below.rows.size() > counts[0] + 1 || !like_metis) return any_table;
  fail_as_metis(input, text);
}

std::string format_by_counts(Input& input, const NumberTable& text) {
  const std::vector<std::uint64_t>& counts = text.counts;
  const View& below = text.below;
  if (counts.size() == 1) {
    const bool matrix = counts[0] == 3 && below.rows.size() == 3 && text.rows_of(3);
    const bool edges = !matrix && below.width > 1 && below.width <= weighted_edge;
    return edges && fits(input, "counted") ? "counted" : any_table;
  }

  const double beyond = text.beyond(counts[0], counts.size() == 2 ? 2 : 1);
  if (below.is(Cut::separator) && (beyond > 0 || counts.size() > 2 || !fits(input, "counted"))) {
    return any_table;
  }
  if (text.rows_of(counts.size())) return format_of_even_rows(input, text, beyond);
  return format_of_uneven_rows(input, text, beyond);
}

}  // namespace

std::string detect_graph_format(Input& input) {
  std::string format = marked_format(input);
  if (marks_set_system(format)) refuse_as_set_system(input, 1, format);
  if (!format.empty()) {
    return format == commented_edge_list && input.options.speak_of_a_table() ? any_table : format;
  }

  const Cut cut = cut_of(input);
  if (cut == Cut::listed) return "json";
  const std::string extension = extension_of(input.name());
  if (input.options.speak_of_a_table() || (cut != Cut::blanks && cut != Cut::separator)) {
    return any_table;
  }

  const NumberTable text(input, cut);
  if (text.counts.empty()) return cut == Cut::blanks ? format_by_extension(extension) : any_table;
  const bool metis =
      among(extension, {"graph", "metis", "chaco"}) || trim(input.peek(64)).starts_with("% METIS");
  if (text.below.is(Cut::blanks) && (metis || extension == "mtx")) return metis ? "metis" : "mtx";
  if (among(extension, {"adjlist", "sif"})) return any_table;

  if (counts_exactly(input, text)) return chosen_by_counts(input, "counted");
  const bool listed =
      among(extension, {"edges", "el", "edgelist"}) && text.rows_of(text.counts.size());
  return listed ? any_table : chosen_by_counts(input, format_by_counts(input, text));
}

}  // namespace mfasp
