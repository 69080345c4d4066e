// Writing records as a CSV file, from one list that names each column and says what it holds.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "io/bytes/output.hpp"
#include "io/text/csv_line.hpp"

namespace mfasp {

template <typename Record>
struct OutputColumn {
  const char* heading;
  std::function<std::string(const Record&)> cell;
};

template <typename Record>
using OutputColumns = std::vector<OutputColumn<Record>>;

template <typename Record>
void write_csv_table(const std::string& path, const OutputColumns<Record>& columns,
                     const std::vector<Record>& records) {
  Output output(path);
  std::vector<std::string> headings;
  for (const auto& column : columns) headings.emplace_back(column.heading);
  output.write(csv_line(headings));

  for (const Record& record : records) {
    std::vector<std::string> cells;
    for (const auto& column : columns) cells.push_back(column.cell(record));
    output.write(csv_line(cells));
  }
  output.commit();
}

}  // namespace mfasp
