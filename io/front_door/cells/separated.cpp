#include "io/front_door/cells/separated.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/limits.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/first_lines.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

bool has_outside_quotes(std::string_view line, char separator) {
  bool quoted = false;
  for (const char c : line) {
    if (c == '"') quoted = !quoted;
    // A brace opens the attributes that networkx writes after an edge.
    if (!quoted && (c == separator || c == '{')) return c == separator;
  }
  return false;
}

/// A quoted part without its outer quotation marks, and with the doubled ones single.
std::string unquoted(std::string_view quoted) {
  const std::string_view inner = quoted.substr(1, quoted.size() - 2);
  return inner.find('"') == std::string_view::npos ? std::string(inner)
                                                   : replace_all(inner, "\"\"", "\"");
}

/// Takes off the apostrophe that csv_field puts before a formula.
std::string unguarded(std::string cell) {
  if (cell.starts_with('\'') && looks_like_formula(cell)) cell.erase(0, 1);
  return cell;
}

}  // namespace

char guess_separator(const std::vector<std::string_view>& lines) {
  char best = ' ';
  std::ptrdiff_t most = (std::ssize(lines) - 1) / 3;
  for (const char separator : {'\t', ';', ',', '|'}) {
    const auto count = std::ranges::count_if(
        lines, [&](std::string_view line) { return has_outside_quotes(line, separator); });
    if (count > most) best = separator;
    most = std::max(most, count);
  }
  return best;
}

CsvReader::CsvReader(Input& input, std::optional<char> separator) : input_(input) {
  const std::vector<std::string_view> lines = first_lines(input);
  separator_ = separator ? *separator : guess_separator(lines);
  numeric_ =
      lines.size() > 1 && std::all_of(lines.begin() + 1, lines.end(),
                                      [](std::string_view line) { return is_digit(line[0]); });

  // Excel names its separator on a first line of its own.
  if (!lines.empty() && lines[0].size() == 5 && lines[0].starts_with("sep=")) {
    separator_ = lines[0][4];
    for (std::string_view line; input.next_line(line);) {
      if (trim(line).starts_with("sep=")) break;
    }
  }
}

/// A name may start with # too, so a line that splits into fields needs a blank after the sign.
bool CsvReader::is_comment(std::string_view line) const {
  line = trim(line);
  if (!starts_comment(line)) return false;
  const std::size_t text = line.find_first_not_of("#%/");
  if (text == std::string_view::npos || is_blank(line[text])) return true;
  return !input_.options.hash_names &&
         (numeric_ || separator_ == ' ' || line.find(separator_) == std::string_view::npos);
}

std::string_view CsvReader::take_up_to_separator() {
  const auto separates = [&](char c) { return separator_ == ' ' ? is_blank(c) : c == separator_; };
  const std::string_view text(rest_.begin(), std::ranges::find_if(rest_, separates));
  rest_.remove_prefix(text.size());
  return text;
}

/// As it is written, from its opening quotation mark to its closing one, on whichever line that is.
std::string CsvReader::take_quoted_part() {
  std::string part;
  // Two marks in a row close the part and open it again.
  while (rest_.starts_with('"')) {
    std::size_t close = rest_.find('"', 1);
    while (close == std::string_view::npos) {
      part += concat(rest_, '\n');
      if (part.size() > limits::line_bytes || !input_.next_line(rest_)) {
        input_.fail_at(record_line_, "the quotation mark is never closed");
      }
      close = rest_.find('"');
    }
    part += rest_.substr(0, close + 1);
    rest_.remove_prefix(close + 1);
  }
  return part;
}

/// A quotation mark counts only at the start of a cell. If text follows the closing one, as in
/// "a"b, the cell stays as it is written.
std::string CsvReader::take_cell() {
  const auto pads = [&](char c) { return is_blank(c) && (separator_ == ' ' || c != separator_); };
  while (!rest_.empty() && pads(rest_[0])) rest_.remove_prefix(1);

  const std::string quoted = take_quoted_part();
  std::string_view bare = take_up_to_separator();
  while (!bare.empty() && is_blank(bare.back())) bare.remove_suffix(1);
  if (quoted.empty()) return std::string(bare);
  return bare.empty() ? unquoted(quoted) : concat(quoted, bare);
}

bool CsvReader::next(Record& record) {
  while (input_.next_line(rest_)) {
    if (rest_.starts_with('#')) refuse_error_cell(input_, rest_);
    if (is_comment(rest_)) continue;

    record_line_ = input_.line_number();
    record.line = record_line_;
    record.fields.clear();
    record.fields.push_back(unguarded(take_cell()));
    while (!rest_.empty()) {
      rest_.remove_prefix(1);
      record.fields.push_back(unguarded(take_cell()));
    }
    if (!std::ranges::all_of(record.fields, &std::string::empty)) return true;
  }
  return false;
}

}  // namespace mfasp
