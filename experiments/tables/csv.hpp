// From the text of a CSV file to its cells.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mfasp::tables {

/// The columns of a file that were asked for, in the order in which they were asked for.
struct Cells {
  struct Row {
    std::size_t line = 0;
    /// Empty for a column that the file lacks.
    std::vector<std::string> cells;
  };

  std::string path;
  std::vector<std::string> names;
  /// For each name, whether the file has that column.
  std::vector<bool> present{};
  std::size_t header_line = 0;
  std::vector<Row> rows{};

  /// "file:line".
  [[nodiscard]] std::string place_of(std::size_t line) const;
  /// Nothing unless the file has that column.
  [[nodiscard]] std::optional<std::size_t> position_of(std::string_view name) const;
};

/// Those that parse_csv() takes.
inline constexpr std::string_view separators = ",;\t|";

struct Dialect {
  char separator = ',';
  /// If given, says which lines between the rows are to be passed over.
  std::function<bool(std::string_view line)> is_filler{};
};

/// Undoes csv_line() for any bytes. The name "time_limit" also finds the column "Time Limit".
/// Throws InputError if the text is no table.
[[nodiscard]] Cells parse_csv(const std::string& path, std::string_view text,
                              const std::vector<std::string>& names, const Dialect& dialect = {});

}  // namespace mfasp::tables
