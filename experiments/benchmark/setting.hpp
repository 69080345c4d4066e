// Where the benchmark finds the program and the public instances, and keeps its own files.
#pragma once

#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/linux/process.hpp"
#include "experiments/tables/untyped.hpp"

namespace mfasp::benchmark {

struct Setting {
  /// The mfasp program, the folder of public instances, and a folder for large files.
  std::string program;
  std::string data;
  std::string scratch;

  /// The rows of a table in the data folder, or none, with a notice, if there is no such folder.
  [[nodiscard]] std::vector<Row> public_rows(const std::string& table,
                                             const std::string& column = "path") const;
  /// Runs mfasp once, and throws if it fails.
  void mfasp(CommandLine arguments) const;
};

/// The file of `size` sets that each hold all `size` elements.
[[nodiscard]] std::string full_sets(const Setting& setting, Index size);

[[nodiscard]] std::string file_name(const std::string& path);

}  // namespace mfasp::benchmark
