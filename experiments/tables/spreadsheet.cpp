#include "experiments/tables/spreadsheet.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "experiments/tables/csv.hpp"
#include "experiments/tables/decimal_mark.hpp"
#include "experiments/tables/own_file.hpp"
#include "experiments/tables/values.hpp"
#include "io/front_door/open.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"
#include "mfasp/error.hpp"

namespace mfasp::tables {
namespace {

std::string decoded_text(const std::string& path, const std::string& encoding) {
  Input input = open_text(path, encoding);
  std::string text;
  for (std::string_view line; input.next_line(line);) {
    text += line;
    text += '\n';
  }
  return text;
}

/// Whether the first line is ours byte for byte. An older table lacks the last columns.
bool has_our_header(const std::string& bytes, const std::vector<std::string>& names) {
  const std::string header = bytes.substr(0, bytes.find('\n'));
  return (join(names, ",") + ',').starts_with(header + ',');
}

/// mfasp writes names and paths as it got them, so its own table may be in no one encoding. Only
/// such a table is taken as it is when it cannot be decoded.
std::string text_of_file(const std::string& path, const std::string& encoding,
                         const std::vector<std::string>& names) {
  try {
    return decoded_text(path, encoding);
  } catch (const InputError&) {
    if (!encoding.empty()) throw;
    std::string bytes = bytes_of_file(path);
    if (!has_our_header(bytes, names)) throw;
    return bytes;
  }
}

/// An empty row, a comment, or the line in which Excel names its separator.
bool is_filler(std::string_view line) {
  line = trim(line);
  const std::string unquoted = replace_all(line, "\"\"", "");
  if (unquoted.find_first_not_of(concat(separators, ' ')) == std::string::npos) return true;
  if (line.starts_with("sep=") && line.size() <= std::string_view("sep=;").size()) return true;
  if (!starts_comment(line)) return false;

  // A name may start with # too, so a line that splits into cells needs a blank after the sign.
  const std::size_t text = line.find_first_not_of("#%/");
  return text == std::string_view::npos || is_blank(line[text]) ||
         line.find_first_of(separators) == std::string_view::npos;
}

/// The one that the header has most often.
char separator_of(std::string_view text) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    if (!is_filler(line)) {
      return std::ranges::max(separators, {}, [&](char c) { return std::ranges::count(line, c); });
    }
    text.remove_prefix(line.size() + 1);
  }
  return ',';
}

/// Without blanks around it, and in lower case if it is a word such as TRUE.
std::string tidied(const std::string& cell, Kind kind) {
  const std::string bare(trim(replace_all(cell, "\u00A0", " ")));
  return kind == Kind::word ? lower_case(bare) : bare;
}

}  // namespace

Cells read_saved_cells(const std::string& path, const std::string& encoding,
                       const std::vector<std::string>& names, const std::vector<Kind>& kinds) {
  const std::string text = text_of_file(path, encoding, names);
  const char separator = separator_of(text);
  Cells table = parse_csv(path, text, names, {separator, is_filler});

  for (Cells::Row& row : table.rows) {
    for (std::size_t at = 0; at < kinds.size(); ++at) {
      if (kinds[at] != Kind::text) row.cells[at] = tidied(row.cells[at], kinds[at]);
    }
  }
  respell_numbers(table, kinds, separator);
  return table;
}

}  // namespace mfasp::tables
