#include "models/kinds/model_kinds.hpp"

#include <cstdint>
#include <string>
#include <vector>

#include "core/any_graph.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "models/kinds/kernel.hpp"
#include "models/kinds/plain.hpp"
#include "models/kinds/roots.hpp"
#include "models/kinds/structural.hpp"
#include "models/model.hpp"

namespace mfasp {
namespace {

const std::vector<ModelKind>& model_kinds() {
  static const std::vector<ModelKind> kinds{
      {.name = "structural", .of_graph = structural_model, .takes_blocks = false, .binary = true},
      {.name = "roots", .of_graph = roots_model, .takes_blocks = false, .binary = true},
      {.name = "source", .of_graph = nullptr, .takes_blocks = true, .binary = true},
      {.name = "kernel", .of_graph = kernel_model, .takes_blocks = true, .binary = false},
      {.name = "plain", .of_graph = plain_model, .takes_blocks = false, .binary = false}};
  return kinds;
}

AnyGraph expanded_for_model(const AnyGraph& graph, std::uint64_t max_edges) {
  try {
    return graph.expanded(max_edges);
  } catch (const InputError& error) {
    throw error.advising(error.advice() + "; the models source and kernel need no expansion");
  }
}

}  // namespace

std::vector<std::string> model_names() { return names_of(model_kinds()); }

const ModelKind& model_kind(const std::string& name) {
  return model_kinds()[choose("model", name, model_names())];
}

Model graph_model(const std::string& name, const AnyGraph& graph, std::uint64_t max_edges) {
  const ModelKind& kind = model_kind(name);
  require(kind.of_graph != nullptr, "the source model belongs to a reduction, not to a graph");
  return kind.of_graph(kind.takes_blocks ? graph : expanded_for_model(graph, max_edges));
}

}  // namespace mfasp
