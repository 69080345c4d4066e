#include "experiments/tables/decimal_mark.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "experiments/tables/csv.hpp"
#include "experiments/tables/format.hpp"
#include "experiments/tables/values.hpp"
#include "io/text/words.hpp"
#include "mfasp/error.hpp"

namespace mfasp::tables {
namespace {

constexpr std::size_t group_digits = 3;

/// As in "-1,200,000".
bool is_grouped(std::string_view whole, char group_mark) {
  if (whole.starts_with('-') || whole.starts_with('+')) whole.remove_prefix(1);
  const std::vector<std::string> groups = split(whole, group_mark);
  const auto is_full = [](const std::string& group) { return group.size() == group_digits; };
  return std::ranges::all_of(groups, is_digits) && groups[0].size() <= group_digits &&
         groups[0][0] != '0' && std::all_of(groups.begin() + 1, groups.end(), is_full);
}

/// The number that the cell is with these marks, if it is one.
std::optional<std::string> read_with(const std::string& cell, char decimal_mark, char group_mark) {
  const std::string whole = cell.substr(0, cell.find(decimal_mark));
  std::string rest = cell.substr(whole.size());
  if (rest.find(group_mark) != std::string::npos) return std::nullopt;
  if (whole.find(group_mark) != std::string::npos && !is_grouped(whole, group_mark)) {
    return std::nullopt;
  }

  if (!rest.empty()) rest[0] = '.';
  std::string number = replace_all(whole, {&group_mark, 1}, "") + rest;
  if (!is_number(number)) return std::nullopt;
  return number;
}

/// What a cell means with a decimal point, and with a decimal comma.
struct Readings {
  std::optional<std::string> point;
  std::optional<std::string> comma;
};

/// None for a cell that is no number or has no mark.
Readings readings_of(const std::string& cell, Kind kind) {
  const bool numeric = kind == Kind::number || kind == Kind::count;
  if (!numeric || cell.find_first_of(".,") == std::string::npos) return {};

  Readings readings{read_with(cell, '.', ','), read_with(cell, ',', '.')};
  if (kind == Kind::count && readings.point && readings.comma) {
    const auto has_decimals = [](const std::string& number) {
      return without_zero_decimals(number).find('.') != std::string::npos;
    };
    if (has_decimals(*readings.point)) {
      readings.point.reset();
    } else if (has_decimals(*readings.comma)) {
      readings.comma.reset();
    }
  }
  return readings;
}

/// Which decimal marks the numbers with only one reading have.
struct Evidence {
  bool point = false;
  bool comma = false;
};

Evidence evidence_in(const Cells& table, const std::vector<Kind>& kinds) {
  Evidence evidence;
  for (const Cells::Row& row : table.rows) {
    for (std::size_t at = 0; at < kinds.size(); ++at) {
      const Readings readings = readings_of(row.cells[at], kinds[at]);
      if (readings.point && !readings.comma) evidence.point = true;
      if (readings.comma && !readings.point) evidence.comma = true;
    }
  }
  return evidence;
}

/// A fourth decimal cannot be taken for part of a group, so both ways out have one reading.
InputError ambiguity(const std::string& cell) {
  const std::string as_thousands = replace_all(replace_all(cell, ",", ""), ".", "");
  return InputError(
      concat("the table does not show whether the mark in ", in_quotes(cell),
             " starts the decimals or groups thousands"),
      concat("write ", cell, "0 for the first, or ", as_thousands, " for the second"));
}

std::string respelled(const std::string& cell, Kind kind, const Evidence& evidence,
                      char separator) {
  const Readings readings = readings_of(cell, kind);
  if (!readings.comma) return readings.point.value_or(cell);
  if (!readings.point) return *readings.comma;
  if (evidence.point != evidence.comma) return evidence.point ? *readings.point : *readings.comma;

  // mfasp itself writes 1.200 seconds between commas, perhaps with no other decimal in the table.
  const bool as_we_write = separator == ',' && kind == Kind::number && !evidence.comma &&
                           cell.find('.') != std::string::npos;
  if (!as_we_write) throw ambiguity(cell);
  return cell;
}

}  // namespace

void respell_numbers(Cells& table, const std::vector<Kind>& kinds, char separator) {
  const Evidence evidence = evidence_in(table, kinds);
  for (Cells::Row& row : table.rows) {
    for (std::size_t at = 0; at < kinds.size(); ++at) {
      try {
        row.cells[at] = respelled(row.cells[at], kinds[at], evidence, separator);
      } catch (const InputError& error) {
        throw in_cell(error, table, row, at);
      }
    }
  }
}

}  // namespace mfasp::tables
