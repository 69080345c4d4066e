// The list of the file formats that solvers read. docs/solvers.md describes them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "io/bytes/output.hpp"
#include "models/model.hpp"

namespace mfasp {

/// As a file has them, which for WCNF is clauses and variables.
struct FileSize {
  std::uint64_t rows = 0;
  std::uint64_t columns = 0;
};

struct ModelFormat {
  std::string name;
  /// Without the dot.
  std::string extension;
  /// Whether it takes binary columns alone.
  bool boolean;
  void (*write)(Output&, const Model&);

  void save(const std::string& path, const Model& model) const;
};

[[nodiscard]] const std::vector<ModelFormat>& model_formats();
/// Throws InputError if there is no such format, or if it cannot hold the model of that name.
[[nodiscard]] ModelFormat format_for(const std::string& model, const std::string& format);
/// The name of the format that a file's extension stands for.
[[nodiscard]] std::string model_format_of(const std::string& path);

[[nodiscard]] FileSize size_in(const ModelFormat& format, const Model& model);

}  // namespace mfasp
