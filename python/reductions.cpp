#include "python/reductions.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <utility>

#include "mfasp/graph.hpp"
#include "mfasp/model.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/roundtrip.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "python/casters.hpp"  // IWYU pragma: keep
#include "python/gil.hpp"

namespace mfasp::python {
namespace {

using VariantName = std::optional<std::string>;
using Copies = std::optional<std::uint32_t>;
using Shuffle = std::optional<std::uint64_t>;

Recipe with_variant(Recipe recipe, const VariantName& variant) {
  if (variant) set_variant(recipe, *variant);
  return recipe;
}

Recipe mkec_recipe(NamedGraph graph, std::uint64_t k, const VariantName& variant, Copies copies,
                   Shuffle shuffle) {
  return with_variant({Mkec{.source = std::move(graph), .k = k, .copies = copies}, shuffle},
                      variant);
}

Recipe set_cover_recipe(const SetSystem& system, const VariantName& variant, Copies copies,
                        Shuffle shuffle) {
  return with_variant({SetCover{.source = system, .copies = copies}, shuffle}, variant);
}

std::string reduced_edges(const Recipe& recipe) { return reduced_size(recipe).edges; }

/// `solution` is the text of a solution file, with the vertices numbered from 0.
Cover map_text_back(const Recipe& recipe, bool blocks, const std::string& solution,
                    const std::string& tolerance, bool prune) {
  return map_back(recipe, blocks, solution, Names(0), tolerance, prune);
}

RoundTrip run_roundtrip(const Recipe& recipe, const SolveOptions& options, bool prune) {
  return interruptibly(options,
                       [&](const SolveOptions& own) { return roundtrip(recipe, own, prune); });
}

DensestSubgraph run_densest(const Recipe& recipe, const SolveOptions& options) {
  const Mkec& problem = std::get<Mkec>(recipe.problem);
  return interruptibly(options,
                       [&](const SolveOptions& own) { return densest_subgraph(problem, own); });
}

template <typename Form>
void bind_reduction(py::module_& module, const char* name) {
  py::class_<Form>(module, name)
      .def(py::init<const Recipe&>(), Unlocked())
      .def("graph", &Form::graph, py::return_value_policy::reference_internal)
      .def("map_forward", &Form::map_forward, Unlocked())
      .def("map_back", &Form::map_back, Unlocked());
}

void bind_trips(py::module_& module) {
  py::class_<RoundTrip>(module, "RoundTrip")
      .def_readonly("cost_halves", &RoundTrip::cost)
      .def_readonly("lower_halves", &RoundTrip::lower_bound)
      .def_readonly("proof", &RoundTrip::proof)
      .def_readonly("cover", &RoundTrip::cover)
      .def_readonly("source_optimum", &RoundTrip::source_optimum)
      .def_readonly("source_proof", &RoundTrip::source_proof)
      .def_readonly("f", &RoundTrip::f)
      .def_readonly("cover_ratio", &RoundTrip::cover_ratio)
      .def_readonly("contradictions", &RoundTrip::contradictions)
      .def_readonly("warnings", &RoundTrip::warnings);
  module.def("roundtrip", run_roundtrip);

  py::class_<DensestSubgraph>(module, "Densest")
      .def_readonly("members", &DensestSubgraph::members)
      .def_readonly("spanned", &DensestSubgraph::spanned)
      .def_readonly("proof", &DensestSubgraph::proof)
      .def_readonly("source_optimum", &DensestSubgraph::source_optimum)
      .def_readonly("source_proof", &DensestSubgraph::source_proof)
      .def_readonly("contradictions", &DensestSubgraph::contradictions)
      .def_readonly("warnings", &DensestSubgraph::warnings);
  module.def("densest", run_densest);
}

}  // namespace

void bind_reductions(py::module_& module) {
  py::class_<Recipe>(module, "Recipe")
      .def("warning", formula_warning)
      .def("cost", reduced_cost)
      .def("map_back", map_text_back, Unlocked())
      .def("edges", reduced_edges, Unlocked());
  module.def("mkec", mkec_recipe);
  module.def("set_cover", set_cover_recipe);

  bind_reduction<Reduction>(module, "Reduction");
  bind_reduction<BlockReduction>(module, "BlockReduction");
  bind_trips(module);
}

}  // namespace mfasp::python
