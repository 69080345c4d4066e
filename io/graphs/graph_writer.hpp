// Writing a graph in the format that the user or the file's extension names.
#pragma once

#include <string>
#include <vector>

#include "core/edge_stream.hpp"
#include "core/index.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/format_list.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

class GraphWriter {
 public:
  /// Throws InputError unless the format can be written. DIMACS is the default for "-".
  GraphWriter(const std::string& path, const std::string& format);

  /// The number that the first vertex has when the graph is written without names.
  [[nodiscard]] Index first_number() const;
  [[nodiscard]] bool holds_many() const;
  [[nodiscard]] bool holds_blocks() const;
  /// Returns warnings about what the format could not hold.
  std::vector<std::string> write(Output& output, const EdgeStream& stream,
                                 const Names& names) const;

 private:
  [[nodiscard]] bool holds_all(const Names& names, Vertex count) const;

  const GraphFormat* format_;
};

}  // namespace mfasp
