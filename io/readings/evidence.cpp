#include "io/readings/evidence.hpp"

#include <charconv>
#include <cmath>

#include "io/cells/words.hpp"

namespace mfasp {
namespace {

/// As in 2024-01-31, 31.1.2024 or 12:30, whatever follows. An IP address is no date.
bool is_date(std::string_view cell) {
  const std::string style = style_of(cell.substr(0, cell.find_first_of(" T")));
  return among(style, {"9-9-9", "9/9/9", "9:9:9", "9:9:9.9"}) ||
         (style == "9.9.9" && cell.size() >= 8) || (style == "9:9" && cell.size() == 5);
}

}  // namespace

std::string_view cell_at(const Table::Row& row, std::size_t column) {
  return column < row.fields.size() ? std::string_view(row.fields[column]) : std::string_view();
}

std::optional<double> value_of(std::string_view cell) {
  std::string text(cell.substr(cell.starts_with('+') ? 1 : 0));
  std::ranges::replace(text, ',', '.');
  if (!is_number(text)) return std::nullopt;
  double value = 1;
  std::from_chars(text.data(), text.data() + text.size(), value);
  return value;
}

bool is_missing(std::string_view cell) {
  return cell.size() < 5 &&
         among(cell, {"", "NA", "N/A", "NaN", "nan", "null", "NULL", "None", "inf", "Inf"});
}

bool is_measure(std::string_view cell) {
  return value_of(cell) || cell.starts_with('{') || is_date(cell);
}

std::optional<bool> is_marked(std::string_view cell) {
  if (cell.size() == 1 && is_digit(cell[0])) return cell != "0";
  if (const auto value = value_of(cell)) return *value != 0;
  const std::string word = lower_case(cell);
  if (among(word, {"", "false", "no", "-", "."})) return false;
  return among(word, {"x", "true", "yes"}) ? std::optional(true) : std::nullopt;
}

std::string bare(std::string_view heading) {
  std::string text = lower_case(heading);
  std::erase_if(text, [](char c) {
    return is_blank(c) || std::string_view("_#-.:").find(c) != std::string_view::npos;
  });
  return text;
}

std::string style_of(std::string_view name) {
  std::string style;
  for (const char c : name) {
    const bool small = (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80;
    const char kind = is_digit(c) ? '9' : small ? 'a' : c >= 'A' && c <= 'Z' ? 'A' : c;
    if (!style.ends_with(kind)) style += kind;
  }
  return style;
}

bool is_series(const std::vector<std::string_view>& names) {
  const auto stem = [](std::string_view name) {
    return name.substr(0, name.find_last_not_of("0123456789") + 1);
  };
  return !names.empty() && std::ranges::all_of(names, [&](std::string_view name) {
    return !stem(name).empty() && stem(name) != name && stem(name) == stem(names[0]) &&
           !value_of(name);
  });
}

Column::Column(Rows rows, std::size_t at) {
  bool any = false;
  for (const Table::Row& row : rows) {
    const std::string_view cell = cell_at(row, at);
    const auto value = value_of(cell);
    const double first = cells.empty() ? value.value_or(-1) : value_of(cells[0]).value_or(-1);
    counts_up = counts_up && (first == 0 || first == 1) &&
                value == first + static_cast<double>(cells.size());
    cells.push_back(cell);
    full = full && !cell.empty();
    if (!cell.empty()) names.insert(cell);
    if (is_missing(cell)) continue;
    any = true;
    whole = whole && value && *value == std::floor(*value);
    measures = measures && is_measure(cell);
  }
  whole = whole && any;
}

double Column::overlap(const Column& other) const {
  const auto both = static_cast<double>(std::ranges::count_if(
      names, [&](std::string_view name) { return other.names.contains(name); }));
  return both == 0 ? 0 : both / (static_cast<double>(names.size() + other.names.size()) - both);
}

std::size_t widest(Rows rows) {
  std::size_t width = 0;
  for (const Table::Row& row : rows) width = std::max(width, row.fields.size());
  return width;
}

std::size_t width_count(Rows rows) {
  std::set<std::size_t> widths;
  for (const Table::Row& row : rows) widths.insert(row.fields.size());
  return widths.size();
}

std::vector<std::string_view> cells_from(Rows rows, std::size_t column) {
  std::vector<std::string_view> cells;
  for (const Table::Row& row : rows) {
    for (std::size_t at = column; at < row.fields.size(); ++at) {
      if (!row.fields[at].empty()) cells.emplace_back(row.fields[at]);
    }
  }
  return cells;
}

double share_among(const std::vector<std::string_view>& cells, const NameSet& names) {
  const auto found =
      std::ranges::count_if(cells, [&](std::string_view cell) { return names.contains(cell); });
  return found == 0 ? 0 : static_cast<double>(found) / static_cast<double>(cells.size());
}

}  // namespace mfasp
