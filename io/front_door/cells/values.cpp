#include "io/front_door/cells/values.hpp"

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "core/text.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

char style_of_character(char c) {
  if (is_digit(c)) return '9';
  if (c >= 'A' && c <= 'Z') return 'A';
  const bool small = (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80;
  return small ? 'a' : c;
}

}  // namespace

bool is_missing(std::string_view cell) {
  return cell.empty() || (cell.size() < 5 && !is_digit(cell[0]) &&
                          among(cell, {"NA", "N/A", "<NA>", "\\N", "NaN", "NULL", "nan", "null",
                                       "None", "inf", "Inf"}));
}

bool is_date(std::string_view cell) {
  const std::string style = style_of(cell.substr(0, cell.find_first_of(" T")));
  return among(style, {"9-9-9", "9/9/9", "9:9:9", "9:9:9.9"}) ||
         (style == "9.9.9" && cell.size() >= 8) || (style == "9:9" && cell.size() == 5);
}

bool is_measure(std::string_view cell) {
  return value_of(cell) || cell.starts_with('{') || is_date(cell);
}

std::optional<double> entry_of(std::string_view cell) {
  if (cell.size() == 1 && is_digit(cell[0])) return cell[0] - '0';
  if (const auto value = value_of(cell)) return value;
  const std::string word = lower_case(cell);
  if (among(word, {"", "false", "no", "-", "."})) return 0;
  return among(word, {"x", "true", "yes"}) ? std::optional(1.0) : std::nullopt;
}

bool all_entries(const Texts& cells) {
  return std::ranges::all_of(cells, &std::optional<double>::has_value, entry_of);
}

bool all_flags(const Texts& cells) {
  return std::ranges::all_of(
      cells, [](auto entry) { return entry == 0 || entry == 1; }, entry_of);
}

std::optional<std::size_t> before_weight(std::string_view cell) {
  const std::size_t comma = cell.rfind(',');
  if (comma == 0 || comma == std::string_view::npos || !is_number(cell.substr(comma + 1))) {
    return std::nullopt;
  }
  return comma;
}

std::optional<std::pair<std::string_view, std::string_view>> ends_in(std::string_view cell) {
  const std::size_t open = cell.find(" (");
  const std::size_t close = cell.find(") ", open);
  if (close == std::string_view::npos || open != cell.rfind(" (")) return std::nullopt;
  return std::pair(cell.substr(0, open), cell.substr(close + 2));
}

std::string style_of(std::string_view name) {
  std::string style;
  for (const char c : name) {
    const char kind = style_of_character(c);
    if (!style.ends_with(kind)) style += kind;
  }
  return style;
}

bool is_series(const Texts& names) {
  const auto stem = [](std::string_view name) {
    return name.substr(0, name.find_last_not_of("0123456789") + 1);
  };
  return !names.empty() && std::ranges::all_of(names, [&](std::string_view name) {
    return stem(name) != name && stem(name) == stem(names[0]) && !value_of(name);
  });
}

bool ascends(std::span<const std::string> cells) {
  return std::ranges::all_of(cells, is_digits) &&
         std::ranges::adjacent_find(cells, std::greater_equal(), parse_unsigned) == cells.end();
}

std::string bare(std::string_view heading) {
  std::string text = lower_case(heading);
  std::erase_if(text, [](char c) { return is_blank(c) || std::strchr("_#-.:", c) != nullptr; });
  return text;
}

bool heads_costs(std::string_view heading) {
  return among(bare(heading.substr(0, heading.find_first_of("(["))),
               {"cost", "costs", "weight", "weights", "price", "prices"});
}

}  // namespace mfasp
