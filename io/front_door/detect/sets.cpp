#include "io/front_door/detect/sets.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/bytes/extension.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/detect/marks.hpp"
#include "io/front_door/detect/number_table.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/refusal.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/front_door/wrong_kind.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"

namespace mfasp {
namespace {

/// A line that starts with a cost may repeat a number, or hold one that no element has.
bool could_be_lines(const View& below) { return below.repeating_rows() == 0 && below.first.whole; }

/// The text fits these formats. If it is `costless`, it fits OR-Library's but for the costs.
[[noreturn]] void ask_about_first_line(const NumberTable& text,
                                       const std::vector<std::string>& formats, bool costless) {
  std::vector<std::string> offers;
  if (costless) {
    offers.push_back(concat("an OR-Library file: put a line with ", text.counts[1],
                            " costs of 1 below the counts"));
  }
  for (const std::string& name : formats) {
    offers.push_back(concat("counts first, as ", name, " has them (--format ", name, ')'));
  }

  const bool within =
      !formats.empty() && (formats[0] == "hmetis" || text.beyond(text.counts[0], 1) == 0);
  if (could_be_lines(text.below) && within) {
    offers.emplace_back("the elements of a set in each line (--format lines)");
    offers.emplace_back("the same below a line of counts (--format lines --header)");
  }
  refuse(text.table,
         costless ? "this would be an OR-Library file, but the costs of its sets are missing"
                  : "the first line could give counts, which alone do not tell the format",
         offers);
}

/// Whether the text would be an OR-Library file if it had a line of costs below its first.
bool lacks_costs(Input& input, const NumberTable& text) {
  const std::string_view whole = input.peek_all(limits::compared_bytes);
  const std::uint64_t sets = text.counts[1];
  if (text.counts.size() > 2 || text.below.rows.empty() || sets > whole.size()) return false;

  std::size_t below = 0;
  for (std::size_t line = 0; line < text.table.sample[0].line; ++line) {
    below = whole.find('\n', below) + 1;
  }
  std::string mended = replace_all(replace_all(whole, ",", " "), "|", " ");
  mended.insert(below, join(std::vector<std::string>(sets, "1"), " ") + '\n');
  Input copy(input.name(), mended);
  return !fault_as(copy, InstanceKind::sets, "orlib");
}

/// For a text that fits no format, though its first line looks like counts.
std::string likeliest_format(const View& below) {
  const auto sized = [](const Table::Row& row) {
    return row.fields.size() > 2 && parse_unsigned(row.fields[1]) == row.fields.size() - 2;
  };
  if (below.has_extension("hgr")) return "hmetis";
  if (2 * std::ranges::count_if(below.rows, sized) > std::ssize(below.rows)) return "rail";
  const auto triple = [](const Table::Row& row) { return row.fields.size() == 3; };
  const bool triples = 2 * std::ranges::count_if(below.rows, triple) >= std::ssize(below.rows);
  return below.width == 3 && triples ? "steiner" : "orlib";
}

/// `table` says that the text's name or its commas make it a table, unless the counts fit.
std::string format_by_counts(Input& input, const NumberTable& text, bool table) {
  const std::vector<std::uint64_t>& counts = text.counts;
  const View& below = text.below;
  if (counts.size() < 2 || (table && (counts.size() > 2 || below.width < 3))) return any_table;

  std::vector<std::string> formats =
      fitting_formats(input, InstanceKind::sets, {"steiner", "orlib", "rail"});
  const bool costless = formats.empty() && lacks_costs(input, text);
  // The start of an OR-Library file can pass for a rail file, but not for one that covers much.
  if (below.has_extension("scp") && !costless &&
      (formats.empty() || below.width < 3 || std::ranges::count(formats, "orlib") > 0)) {
    return "orlib";
  }
  if (formats.size() == 1) return formats[0];
  if (formats.empty()) {
    formats = fitting_formats(input, InstanceKind::sets, {"hmetis", "cost-first"});
  }
  if (!formats.empty() || costless) ask_about_first_line(text, formats, costless);
  if (table) return any_table;

  if (!fault_as(input, InstanceKind::graph, "metis")) {
    refuse_as_graph(input, 1, "metis", "a set may stand in each line (--format lines)");
  }
  const bool bounds =
      counts.size() == 2 && counts[0] > 1 && !text.rows_of(2) &&
      (text.beyond(std::ranges::max(counts), 3) <= most_damaged || below.repeating_rows() > 0);
  if (!bounds && !below.has_extension("hgr")) return any_table;

  const std::string likeliest = likeliest_format(below);
  fail_as(
      input, InstanceKind::sets, likeliest,
      concat("it was read as ", likeliest,
             could_be_lines(below) ? ", but a set may stand in each line (--format lines)" : ""));
}

}  // namespace

std::string detect_set_format(Input& input) {
  std::string format = marked_format(input);
  if (marks_set_system(format)) return format;
  if (!format.empty()) refuse_as_graph(input, 1, format);

  const Cut cut = cut_of(input);
  if (cut == Cut::listed) return "json";
  if (cut == Cut::keyed) return "sets";
  const bool table =
      among(extension_of(input.name()), {"csv", "tsv", "gmt"}) || input.options.separator;
  if (input.options.speak_of_a_table() || cut == Cut::arrows || cut == Cut::tuples) {
    return any_table;
  }
  if (!table && all_keyed(input)) return "sets";

  const NumberTable text(input, cut);
  return chosen_by_counts(input,
                          format_by_counts(input, text, table || text.below.is(Cut::separator)));
}

}  // namespace mfasp
