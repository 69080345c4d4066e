#include "experiments/tables/own_file.hpp"

#include <string>
#include <vector>

#include "io/bytes/byte_source.hpp"
#include "io/bytes/output.hpp"
#include "io/text/csv_line.hpp"
#include "mfasp/error.hpp"

namespace mfasp::tables {

void drop_if_empty(NamedCells& cells, const std::vector<std::string>& names) {
  for (const std::string& name : names) {
    if (cells.at(name).empty()) cells.erase(name);
  }
}

void write_own_file(const std::string& path, const NamedCells& cells) {
  std::vector<std::string> header;
  std::vector<std::string> row;
  for (const auto& [name, cell] : cells) {
    header.push_back(name);
    row.push_back(cell);
  }
  write_file(path, csv_line(header) + csv_line(row));
}

std::string bytes_of_file(const std::string& path) {
  try {
    const ByteSource append_more = file_source(path);
    std::string bytes;
    while (append_more(bytes)) continue;
    return bytes;
  } catch (const InputError& error) {
    throw error.at(path);
  }
}

}  // namespace mfasp::tables
