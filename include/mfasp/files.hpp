// Reading and writing files. Formats are detected as the program detects them, and "-" is standard
// input or output. Bad input throws an InputError that names the file, the line and the cause.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"  // IWYU pragma: keep
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

struct FileOptions {
  /// A name that --format takes, or empty to detect the format or go by the extension.
  std::string format{};
  /// If given, receives what the program would print as notices, such as dropped loops.
  std::vector<std::string>* notices = nullptr;
  /// The two columns of a table that are to be read, by heading or by number from 1.
  std::vector<std::string> columns{};
  /// Whether a table's first row is a header, if that is not to be detected.
  std::optional<bool> header{};
  /// A workbook's sheet, by name or by number from 1.
  std::string sheet{};
  /// The file to read in an archive.
  std::string member{};
  /// Whether an empty cell, NA, NaN, null and the like name nothing, and an edge may end at a node
  /// that the file does not declare.
  bool missing = false;
  /// Whether a table's names may start with # or %, so that a comment needs a blank after its sign.
  bool hash_names = false;
  /// How many lines to leave out at the start.
  std::size_t skip = 0;
  /// If given, receives a sentence for each kind of weight or cost that the file has. The instance
  /// is read without them, so an answer about it is no answer to the weighted problem.
  std::vector<std::string>* ignored = nullptr;
  /// The file's encoding, by a name that `iconv -l` lists, such as "cp866". If it is empty, the
  /// file is read as docs/formats.md says.
  std::string encoding{};
};

[[nodiscard]] NamedGraph read_graph(const std::string& path, const FileOptions& options = {});
[[nodiscard]] SetSystem read_set_system(const std::string& path, const FileOptions& options = {});
void write_graph(const std::string& path, const NamedGraph& graph, const FileOptions& options = {});
void write_set_system(const std::string& path, const SetSystem& system,
                      const FileOptions& options = {});

/// The .blocks format. read_graph expands such a file instead.
[[nodiscard]] BlockGraph read_block_graph(const std::string& path);
void write_block_graph(const std::string& path, const BlockGraph& graph);

}  // namespace mfasp
