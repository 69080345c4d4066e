// Checking and drawing solutions.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "mfasp/block_graph.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/error.hpp"  // IWYU pragma: keep
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

struct Verdict {
  /// The first condition that the solution breaks, or nothing if it is valid.
  std::optional<std::string> violation;
  /// A decimal number or a fraction "p/q".
  std::string cost;
};

/// Checks the text of a solution file as `mfasp verify` does: its values may be any fractions, and
/// c alone is enough. Each may be off by `tolerance`. Throws InputError if the text is no solution.
[[nodiscard]] Verdict verify(const NamedGraph& graph, std::string_view solution,
                             std::string_view tolerance = "0");

/// The picture of `mfasp draw`. Throws InputError if the stabilizer is not feasible, the graph is
/// too large to draw, or Graphviz is missing.
[[nodiscard]] std::string draw_svg(const NamedGraph& graph, const Stabilizer& stabilizer);
/// The same with one node for each class.
[[nodiscard]] std::string draw_blocks(const BlockGraph& graph, const BlockStabilizer& stabilizer);
[[nodiscard]] std::string draw_blocks(const BlockGraph& graph, const BlockStabilizer& stabilizer,
                                      const std::vector<std::string>& labels);

/// For each vertex of construction.graph(shuffle), its group's label and its number. With `blocks`,
/// the label for each class of construction.blocks(shuffle). Empty if no group has a label.
[[nodiscard]] std::vector<std::string> labels_of(const Construction& construction,
                                                 bool blocks = false,
                                                 std::optional<std::uint64_t> shuffle = {});

}  // namespace mfasp
