#include "python/solving.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stability.hpp"
#include "mfasp/stabilizer.hpp"
#include "mfasp/verify.hpp"
#include "python/casters.hpp"  // IWYU pragma: keep
#include "python/gil.hpp"

namespace mfasp::python {
namespace {

SolveOptions solve_options(const std::string& algorithm, std::optional<double> time_limit,
                           unsigned threads, std::uint64_t seed, bool exact) {
  return {.algorithm = algorithm_named(algorithm),
          .time_limit = time_limit,
          .threads = threads,
          .seed = seed,
          .exact = exact};
}

/// The stabilizer, the lower bound, what the proof rests on, and the warnings.
template <auto solver, typename Form>
auto solved(const Form& graph, const SolveOptions& options) {
  auto result = interruptibly(options, [&](const SolveOptions& own) { return solver(graph, own); });
  return std::tuple(std::move(result.stabilizer), result.lower_bound, result.proof,
                    result.warnings);
}

auto stability_of(Vertex vertex_count, const std::vector<EdgeWeight>& edges) {
  Stability found = stability(vertex_count, edges);
  return std::tuple(found.matching_value, found.cover_value, found.stable,
                    std::move(found.matching), std::move(found.y));
}

py::tuple pickled_stabilizer(const Stabilizer& own) {
  return pickled<Stabilizer>(own.matching, own.y, own.c);
}

py::tuple pickled_block_stabilizer(const BlockStabilizer& own) {
  return pickled<BlockStabilizer>(own.parts, own.links);
}

std::optional<std::string> block_violation(const BlockGraph& graph,
                                           const BlockStabilizer& stabilizer) {
  return first_block_violation(graph, stabilizer);
}

std::string block_drawing(const BlockGraph& graph, const BlockStabilizer& stabilizer,
                          const std::vector<std::string>& labels) {
  return draw_blocks(graph, stabilizer, labels);
}

}  // namespace

void bind_solving(py::module_& module) {
  py::class_<SolveOptions>(module, "SolveOptions").def(py::init(&solve_options));

  py::class_<Stabilizer>(module, "Stabilizer")
      .def(py::init<std::vector<Edge>, std::vector<Half>, std::vector<Subsidy>>())
      .def("__reduce__", pickled_stabilizer)
      .def("cost", &Stabilizer::cost)
      .def_readonly("matching", &Stabilizer::matching)
      .def_readonly("y", &Stabilizer::y)
      .def_readonly("c", &Stabilizer::c);
  module.def("solve", solved<solve, Graph>);
  module.def("verify", verify, Unlocked());
  module.def("stability", stability_of, Unlocked());
  module.def("draw_svg", draw_svg, Unlocked());

  py::class_<BlockStabilizer>(module, "BlockStabilizer")
      .def(py::init<std::vector<BlockPart>, std::vector<BlockLink>>())
      .def("__reduce__", pickled_block_stabilizer)
      .def("cost", &BlockStabilizer::cost)
      .def_readonly("links", &BlockStabilizer::links);
  py::class_<BlockListing>(module, "BlockListing")
      .def(py::init<const BlockGraph&, const BlockStabilizer&>())
      .def("y", &BlockListing::y)
      .def("edge", &BlockListing::edge);
  module.def("solve_blocks", solved<solve_blocks, BlockGraph>);
  module.def("block_violation", block_violation, Unlocked());
  module.def("draw_blocks", block_drawing, Unlocked());
}

}  // namespace mfasp::python
