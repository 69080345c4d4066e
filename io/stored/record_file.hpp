// The record that `reduce` writes beside a reduced graph.
#pragma once

#include <string>
#include <vector>

#include "core/any_graph.hpp"
#include "core/index.hpp"
#include "io/text/input.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {

/// The "mfasp-reduction" format: all that is needed to build a reduced graph again.
struct Record {
  Recipe recipe;
  /// The name of the source file, for people.
  std::string source_file{};
  /// The number of the first vertex in the graph file.
  Index first_vertex = 1;
  /// These two follow from the recipe. They are stored so that damage to it shows.
  ExactSize size{};
  std::vector<Index> forced_sets{};
  /// The form that the graph was written in. In block form a seed permutes classes, not vertices.
  Form form = Form::listed;
  /// The weights or costs that the source file had, a sentence each.
  std::vector<std::string> ignored{};
};

[[nodiscard]] std::string record_text(const Record& record);
/// Whether the text is JSON in one of our own formats, and so cannot be a graph. It reads nothing.
[[nodiscard]] bool holds_own_json(Input& input);
[[nodiscard]] Record read_record(Input& input);

}  // namespace mfasp
