// Writing a reduced graph and its record.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/any_graph.hpp"
#include "core/edge_stream.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"

namespace mfasp {

struct ReducedFiles {
  std::string graph_path;
  /// Empty to go by the extension.
  std::string format{};
  /// Nothing if no record is wanted.
  std::optional<std::string> record_path{};
  /// For the record: the name of the source's file, and the weights or costs that it had.
  std::string source_file{};
  std::vector<std::string> ignored{};
  std::uint64_t max_edges = default_max_edges;
  EdgeProgress progress{};
};

struct WrittenGraph {
  /// The names that the vertices have in the file.
  Names names;
  /// What its format could not hold.
  std::vector<std::string> warnings{};
};

/// The form in which a graph is written to this path.
[[nodiscard]] Form form_of_output(const std::string& path, const std::string& format);

/// The graph is never held in memory. Neither file appears unless both are complete.
WrittenGraph write_reduced(const Recipe& recipe, const Maps& maps, const ReducedFiles& files);

}  // namespace mfasp
