// Tables whose columns are not known in advance: the benchmark's reference values, and whatever a
// test looks at. For a format of ours, see format.hpp.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "mfasp/fraction.hpp"

namespace mfasp {

/// Values by column. One that is absent is empty.
struct Row {
  std::map<std::string, std::string> values;
  /// "file:line", for a row that was read.
  std::string place{};

  [[nodiscard]] const std::string& operator[](const std::string& column) const;
  void set(const std::string& column, std::string value) { values[column] = std::move(value); }
  /// Nothing if the value is empty. Throws InputError if it is no number.
  [[nodiscard]] std::optional<Fraction> number(const std::string& column) const;
};

/// A CSV or TSV file whose first line is a header without quotes. Fails unless it has these
/// columns.
[[nodiscard]] std::vector<Row> read_table(const std::string& path,
                                          const std::vector<std::string>& required = {});

}  // namespace mfasp
