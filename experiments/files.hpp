// SHIM: rows of strings for the tests and the benchmark, and the headers that this one was.
#pragma once

#include <filesystem>

#include "core/fraction.hpp"
#include "experiments/advance.hpp"
#include "experiments/sha256.hpp"

namespace mfasp {

namespace fs = std::filesystem;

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

using Columns = std::vector<std::string>;

void write_table(const std::string& path, const Columns& columns, const std::vector<Row>& rows);
/// A CSV or TSV file whose first line is a header without quotes. Fails unless it has these columns
/// and, given `newest`, each row a "version" up to that.
[[nodiscard]] std::vector<Row> read_table(const std::string& path, const Columns& required,
                                          std::optional<std::uint64_t> newest = std::nullopt);

}  // namespace mfasp
