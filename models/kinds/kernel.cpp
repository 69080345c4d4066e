#include "models/kinds/kernel.hpp"

#include <memory>
#include <utility>

#include "core/any_graph.hpp"
#include "core/choice.hpp"
#include "mfasp/fraction.hpp"
#include "models/model.hpp"
#include "solver/decomposed_graph.hpp"
#include "solver/kernel/kernel_model.hpp"

namespace mfasp {
namespace {

Choice choice_of(const Values& values) {
  Choice choice;
  for (const Fraction& value : values) choice.push_back(value == 1 ? 1 : 0);
  return choice;
}

/// The kernel refers to the graph, so the two stay together.
struct GraphWithKernel {
  explicit GraphWithKernel(const AnyGraph& given) : graph(given), kernel(graph.quotient()) {}

  DecomposedGraph graph;
  KernelModel kernel;
};

}  // namespace

Model kernel_model(const AnyGraph& graph) {
  const auto own = std::make_shared<GraphWithKernel>(graph);
  Model model{
      .name = "kernel", .milp = std::move(own->kernel.milp), .divisor = 2, .names = graph.names()};
  model.close();
  model.stabilizer = [own](const Values& values) {
    return own->graph.realise(own->kernel.plan(choice_of(values)));
  };
  return model;
}

}  // namespace mfasp
