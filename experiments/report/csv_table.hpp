// Shorthand for a table that mfasp writes and never reads. Each column is {name, its cell}.
#pragma once

#include <string>
#include <vector>

#include "experiments/tables/format.hpp"

namespace mfasp {

template <typename Record>
using OutputColumns = std::vector<tables::Column<Record>>;

template <typename Record>
void write_csv_table(const std::string& path, const OutputColumns<Record>& columns,
                     const std::vector<Record>& records) {
  tables::write_rows(path, {.columns = columns, .required = {}}, records);
}

}  // namespace mfasp
