#include "python/constructions.hpp"

#include <cstdint>
#include <optional>

#include "mfasp/construction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/verify.hpp"
#include "python/casters.hpp"  // IWYU pragma: keep

namespace mfasp::python {
namespace {

Graph explicit_graph(const Construction& construction, std::optional<std::uint64_t> shuffle) {
  return construction.graph(shuffle);
}

}  // namespace

void bind_constructions(pybind11::module_& module) {
  pybind11::class_<Construction>(module, "Construction")
      .def(pybind11::init<>())
      .def("independent", &Construction::independent)
      .def("cycle", &Construction::cycle)
      .def("cliques", &Construction::cliques)
      .def("join", &Construction::join)
      .def("tie_cliques", &Construction::tie_cliques)
      .def("graph", explicit_graph)
      .def("blocks", &Construction::blocks)
      .def("labels", labels_of)
      .def("svg", &Construction::svg);
}

}  // namespace mfasp::python
