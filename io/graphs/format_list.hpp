// The list of graph formats. A new format is a file pair in this folder and a line in
// format_list.cpp. If it can be recognised, its mark goes into io/front_door/detect/marks.cpp.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/edge_stream.hpp"
#include "core/index.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

struct GraphFormat {
  /// As --format takes it.
  std::string_view name;
  /// Without their dots, and parted by blanks. The first is the usual one.
  std::string_view extensions{};
  /// Null for tables and JSON, which only the front door can read.
  void (*read)(Input&, const GraphSink&) = nullptr;
  void (*write)(Output&, const EdgeStream&, const Names&) = nullptr;
  /// Whether it is all numbers below a header, so that the front door lets commas part them too.
  bool numeric = false;

  /// For writing: whether it can hold this name. Null if it numbers its vertices.
  bool (*holds_name)(const std::string&) = nullptr;
  bool holds_isolated = true;
  bool holds_many = false;
  Index first_number = 1;

  [[nodiscard]] bool has_extension(std::string_view extension) const;
};

[[nodiscard]] std::span<const GraphFormat> graph_formats();
[[nodiscard]] std::vector<std::string> graph_format_names();
/// Throws an InputError that lists the names if there is no such format.
[[nodiscard]] const GraphFormat& graph_format(std::string_view name);

}  // namespace mfasp
