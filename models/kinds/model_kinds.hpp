// The list of the models. A new one is a file of this folder and a line in that list.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/any_graph.hpp"
#include "models/model.hpp"

namespace mfasp {

struct ModelKind {
  std::string name;
  /// Null for the source model, which is made from a record.
  Model (*of_graph)(const AnyGraph&);
  /// Whether it takes a block graph without expanding it.
  bool takes_blocks;
  /// Whether all its columns are binary, as OPB and WCNF need.
  bool binary;
};

[[nodiscard]] std::vector<std::string> model_names();
/// Throws InputError for an unknown name.
[[nodiscard]] const ModelKind& model_kind(const std::string& name);

/// Throws InputError for the source model, or if more than `max_edges` edges would be listed.
[[nodiscard]] Model graph_model(const std::string& name, const AnyGraph& graph,
                                std::uint64_t max_edges);

}  // namespace mfasp
