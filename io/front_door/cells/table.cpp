#include "io/front_door/cells/table.hpp"

#include <algorithm>
#include <cstddef>
#include <deque>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/cells/arrows.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/json_rows.hpp"
#include "io/front_door/cells/keyed.hpp"
#include "io/front_door/cells/separated.hpp"
#include "io/front_door/cells/spaced.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/limits.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/first_lines.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/words.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

constexpr std::size_t sample_rows = 1000;

/// Whole lines from the start of the text: a few of data at least. Sets `whole` if they are all.
std::string_view window_of(Input& input, bool& whole) {
  constexpr std::size_t first_window = std::size_t{1} << 17;
  constexpr std::size_t least_lines = 5;
  for (std::size_t size = first_window;; size *= 4) {
    std::string_view text = input.peek(size);
    whole = text.size() < size;
    if (whole) return text;

    text = text.substr(0, text.rfind('\n', size) + 1);
    std::size_t lines = 0;
    for (std::string_view rest = text; !rest.empty() && lines < least_lines;) {
      if (!Words(rest.substr(0, rest.find('\n'))).done()) ++lines;
      rest.remove_prefix(rest.find('\n') + 1);
    }
    if (lines == least_lines || size >= limits::line_bytes) return text;
  }
}

/// The input must outlive the source.
Table::Source rows_by(Input& input, Cut cut) {
  if (cut == Cut::separator) {
    return [reader = std::make_shared<CsvReader>(input, input.options.separator)](Table::Row& row) {
      return reader->next(row);
    };
  }

  const std::vector<std::string_view> lines = first_lines(input);
  const bool long_names =
      cut != Cut::blanks &&
      std::ranges::any_of(lines, cut == Cut::keyed ? lists_long_names : joins_long_names);
  if (long_names && cut == Cut::keyed) {
    input.note("took commas to part the names, and blanks to be within them");
  }
  const bool c_comments = cut == Cut::blanks && numbers_with_c_comments(lines);

  return [=, &input, pending = std::deque<CsvRow>()](Table::Row& row) mutable {
    for (std::string_view line; pending.empty();) {
      if (!input.next_line(line)) return false;
      if (Words(line).done() || (c_comments && is_comment_line(line))) {
        refuse_error_cell(input, line);
      } else if (cut == Cut::arrows) {
        cut_arrows(input, line, long_names, pending);
      } else if (cut == Cut::keyed) {
        pending.push_back(cut_keyed(input, line, long_names));
      } else {
        cut_at_blanks(input, line, cut == Cut::tuples, pending.emplace_back());
      }
    }
    row = {std::move(pending.front()), input.line_number()};
    pending.pop_front();
    return true;
  };
}

bool next_trimmed(const Input& input, const Table::Source& source, Table::Row& row) {
  while (source(row)) {
    if (input.options.missing) std::ranges::replace_if(row.fields, is_missing, "");
    while (!row.fields.empty() && row.fields.back().empty()) row.fields.pop_back();
    if (!row.fields.empty()) return true;
  }
  return false;
}

}  // namespace

Table::Table(Input& from, Cut how) : input(from), cut(how) {
  Input copy(input.name(), window_of(input, whole));
  copy.options = input.options;
  const Source source = rows_by(copy, cut);
  try {
    for (Row row; next_trimmed(input, source, row);) {
      if (sample.size() == sample_rows) {
        whole = false;
        break;
      }
      sample.push_back(row);
    }
  } catch (const InputError&) {
    // The window may end inside a quoted cell. A true fault shows again when the rows are read.
    if (whole || sample.empty()) throw;
  }
}

Table::Table(Input& from, const Json& document)
    : input(from), cut(document.kind == Json::Kind::object ? Cut::keyed : Cut::listed) {
  std::vector<Row> rows = rows_of_document(input, document);
  if (input.options.missing) {
    for (Row& row : rows) std::ranges::replace_if(row.fields, is_missing, "");
  }

  whole = rows.size() <= sample_rows;
  sample.assign(rows.begin(), whole ? rows.end() : rows.begin() + sample_rows);
  source_ = [all = std::move(rows), at = std::size_t{0}](Row& row) mutable {
    if (at == all.size()) return false;
    row = std::move(all[at++]);
    return true;
  };
}

bool Table::next(Row& row) {
  if (!source_) source_ = rows_by(input, cut);
  return cut == Cut::listed ? source_(row) : next_trimmed(input, source_, row);
}

std::string Table::preview() const {
  constexpr std::size_t most_rows = 5;
  constexpr std::size_t most_columns = 8;
  std::vector<CsvRow> shown{{"column"}};
  for (const Row& row : std::span(sample).first(std::min(sample.size(), most_rows))) {
    CsvRow cells{concat("line ", row.line)};
    for (std::size_t at = 0; at < row.fields.size() && at <= most_columns; ++at) {
      const std::string cell = in_quotes(row.fields[at]);
      cells.push_back(at == most_columns ? "..." : cell.substr(1, cell.size() - 2));
      if (shown[0].size() < cells.size()) shown[0].push_back(concat(at + 1));
    }
    shown.push_back(std::move(cells));
  }

  std::vector<std::size_t> widths(shown[0].size());
  for (const CsvRow& row : shown) {
    for (std::size_t at = 0; at < row.size(); ++at) {
      widths[at] = std::max(widths[at], row[at].size());
    }
  }

  std::string text;
  for (CsvRow& row : shown) {
    for (std::size_t at = 0; at + 1 < row.size(); ++at) row[at].resize(widths[at], ' ');
    text += concat("  ", join(row, " | "), '\n');
  }
  return text;
}

}  // namespace mfasp
