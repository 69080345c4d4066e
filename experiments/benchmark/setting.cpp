#include "experiments/benchmark/setting.hpp"

#include <filesystem>
#include <iostream>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/linux/process.hpp"
#include "core/text.hpp"
#include "experiments/benchmark/timing.hpp"
#include "experiments/tables/untyped.hpp"
#include "io/bytes/output.hpp"

namespace mfasp::benchmark {

std::vector<Row> Setting::public_rows(const std::string& table, const std::string& column) const {
  if (std::filesystem::exists(data + '/' + table)) return read_table(data + '/' + table, {column});
  std::cerr << "skipping public instances: MFASP_DATA names no folder with " << table << '\n';
  return {};
}

void Setting::mfasp(CommandLine arguments) const {
  arguments.insert(arguments.begin(), program);
  (void)run_once(arguments, longest_seconds);
}

std::string full_sets(const Setting& setting, Index size) {
  std::string row;
  for (Index set = 1; set <= size; ++set) row += concat(set, ' ');
  std::string path = concat(setting.scratch, "/full", size, ".hgr");
  write_file(path,
             concat("p hs ", size, ' ', size, '\n', join(std::vector(size, row), "\n"), '\n'));
  return path;
}

std::string file_name(const std::string& path) { return std::filesystem::path(path).filename(); }

}  // namespace mfasp::benchmark
