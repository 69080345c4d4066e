#include "models/kinds/structural.hpp"

#include <memory>

#include "core/any_graph.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "models/kinds/layout.hpp"
#include "models/model.hpp"

namespace mfasp {

Model structural_model(const AnyGraph& graph) {
  const auto layout = std::make_shared<ModelLayout>(graph);
  Model model{.name = "structural", .scale = 2, .names = graph.names()};
  add_shared_columns(model, *layout, Milp::Sense::at_most);
  for (Index component = 0; component < layout->parts.components.size(); ++component) {
    add_structural_rows(model, *layout, component);
  }
  model.milp.constant = layout->parts.deficiency();
  finish_model(model, layout);
  return model;
}

}  // namespace mfasp
