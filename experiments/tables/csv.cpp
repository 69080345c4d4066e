// The Fast C++ CSV Parser finds the columns and splits the rows. It has three limits:
// - Its separator is fixed when it is compiled, so it is compiled for each.
// - So is its number of columns. We always ask for `most_columns`, under spare names if need be.
// - It takes a row to be one line, in which every quotation mark opens or closes a quote. The
//   characters that would break this are masked before it sees them.
// It would read an empty number as 0, so all cells are taken as text.
#include "experiments/tables/csv.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#define CSV_IO_NO_THREAD
#include <csv.h>

#include <algorithm>
#include <array>
#include <tuple>

#include "core/ensure.hpp"
#include "core/text.hpp"
#include "io/text/csv_line.hpp"
#include "mfasp/error.hpp"

namespace mfasp::tables {
namespace {

constexpr std::size_t most_columns = 48;
/// No header has it, since a header is put into lower case.
constexpr const char* spare_name = "SPARE";

/// A masked character is written as `escape` and then its mask.
constexpr char escape = '\x1B';
constexpr std::string_view masked_characters{"\n\"\x1B\0", 4};
constexpr std::string_view masks = "nqe0";

void append_masked(std::string& text, char c) {
  const std::size_t position = masked_characters.find(c);
  if (position == std::string_view::npos) {
    text += c;
    return;
  }
  text += escape;
  text += masks[position];
}

std::string unmasked(std::string_view cell) {
  std::string text;
  for (std::size_t at = 0; at < cell.size(); ++at) {
    if (cell[at] == escape) {
      ++at;
      text += masked_characters[masks.find(cell[at])];
    } else {
      text += cell[at];
    }
  }
  return text;
}

/// Takes the first row off the text, and returns it masked. Nothing if a quote is never closed.
std::optional<std::string> take_row(std::string_view& text, char separator) {
  std::string row;
  bool quoted = false;
  // At the start of a cell, or right after a closing mark.
  bool may_open = true;
  while (!text.empty()) {
    const char c = text.front();
    text.remove_prefix(1);
    if (c == '\n' && !quoted) break;

    if (c == '"' && (quoted || may_open)) {
      row += c;
      quoted = !quoted;
      may_open = true;
    } else {
      append_masked(row, c);
      may_open = c == separator || (may_open && is_blank(c));
    }
  }
  if (quoted) return std::nullopt;
  return row;
}

/// With "time_limit" for "Time Limit". A column that was not found would pass for an empty one.
std::string plain_header(const std::string& row) {
  std::string header = lower_case(replace_all(row, "\u00A0", " "));
  const auto is_letter = [](char c) { return c >= 'a' && c <= 'z'; };
  for (std::size_t at = 1; at + 1 < header.size(); ++at) {
    const bool parts_words = header[at] == ' ' || header[at] == '-';
    if (parts_words && is_letter(header[at - 1]) && is_letter(header[at + 1])) header[at] = '_';
  }
  return header;
}

/// The header and the rows, each on one line.
struct MaskedText {
  std::string text;
  /// Where each of them starts in the file.
  std::vector<std::size_t> lines;
};

MaskedText masked_text(std::string_view text, const Dialect& dialect, const Cells& table) {
  MaskedText masked;
  std::size_t line = 1;
  while (!text.empty()) {
    const std::string_view before = text;
    const std::string_view first_line = text.substr(0, text.find('\n'));
    if (dialect.is_filler && dialect.is_filler(first_line)) {
      text.remove_prefix(std::min(first_line.size() + 1, text.size()));
    } else {
      const std::optional<std::string> row = take_row(text, dialect.separator);
      if (!row) throw InputError("the quotation mark is never closed").at(table.place_of(line));
      const bool is_header = masked.lines.empty();
      masked.text += is_header ? plain_header(*row) : *row;
      masked.text += '\n';
      masked.lines.push_back(line);
    }
    const std::string_view taken = before.substr(0, before.size() - text.size());
    line += static_cast<std::size_t>(std::ranges::count(taken, '\n'));
  }
  return masked;
}

/// csv_line() puts an apostrophe before what a spreadsheet would run as a formula.
std::string cell_from(const char* parsed) {
  std::string cell = unmasked(parsed);
  if (cell.starts_with('\'') && looks_like_formula(cell)) cell.erase(0, 1);
  return cell;
}

template <char Separator>
void split_rows(const MaskedText& masked, Cells& table) {
  using Reader = io::CSVReader<most_columns, io::trim_chars<' ', '\t'>,
                               io::double_quote_escape<Separator, '"'>>;
  Reader reader(table.path, masked.text.data(), masked.text.data() + masked.text.size());
  const auto line = [&] { return masked.lines.at(reader.get_file_line() - 1); };
  const auto refusal = [&](const std::string& cause) {
    return InputError(cause).at(table.place_of(line()));
  };

  std::array<const char*, most_columns> names{};
  names.fill(spare_name);
  std::ranges::transform(table.names, names.begin(), &std::string::c_str);
  const auto read_header = [&](auto... name) {
    reader.read_header(io::ignore_extra_column | io::ignore_missing_column, name...);
  };
  // The parser leaves alone the cells of columns that are missing.
  std::array<const char*, most_columns> cells{};
  cells.fill("");
  const auto read_row = [&](auto&... cell) { return reader.read_row(cell...); };

  try {
    std::apply(read_header, names);
    table.header_line = line();
    for (const std::string& name : table.names) table.present.push_back(reader.has_column(name));

    while (std::apply(read_row, cells)) {
      Cells::Row row{line(), std::vector<std::string>(table.names.size())};
      for (std::size_t at = 0; at < row.cells.size(); ++at) row.cells[at] = cell_from(cells[at]);
      table.rows.push_back(std::move(row));
    }
  } catch (const io::error::too_few_columns&) {
    throw refusal("the row has fewer fields than the header");
  } catch (const io::error::too_many_columns&) {
    throw refusal("the row has more fields than the header");
  } catch (const io::error::duplicated_column_in_header& error) {
    throw refusal("there are two columns " + in_quotes(error.column_name));
  } catch (const io::error::line_length_limit_exceeded&) {
    throw refusal("the row is longer than the limit of 16 MiB");
  }
}

}  // namespace

std::string Cells::place_of(std::size_t line) const { return concat(path, ':', line); }

std::optional<std::size_t> Cells::position_of(std::string_view name) const {
  for (std::size_t at = 0; at < names.size(); ++at) {
    if (names[at] == name && present[at]) return at;
  }
  return std::nullopt;
}

Cells parse_csv(const std::string& path, std::string_view text,
                const std::vector<std::string>& names, const Dialect& dialect) {
  ensure(names.size() <= most_columns, "a format has at most most_columns columns");
  Cells table{path, names};
  const MaskedText masked = masked_text(text, dialect, table);
  if (masked.lines.empty()) throw InputError("the table is empty").at(table.place_of(1));

  switch (dialect.separator) {
    case ',':
      split_rows<','>(masked, table);
      break;
    case ';':
      split_rows<';'>(masked, table);
      break;
    case '\t':
      split_rows<'\t'>(masked, table);
      break;
    case '|':
      split_rows<'|'>(masked, table);
      break;
    default:
      broken("a dialect has one of the separators");
  }
  return table;
}

}  // namespace mfasp::tables
