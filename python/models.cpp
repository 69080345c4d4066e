#include "python/models.hpp"

#include <string>

#include "mfasp/block_graph.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/model.hpp"
#include "mfasp/reduction.hpp"
#include "python/casters.hpp"  // IWYU pragma: keep
#include "python/gil.hpp"

namespace mfasp::python {
namespace {

py::tuple arrays_of(const SolverModel& model) {
  const ModelArrays all = model.arrays();
  const py::tuple entries = py::make_tuple(all.rows, all.columns, all.values);
  return py::make_tuple(all.names, all.scale, all.objective, all.upper, all.integrality,
                        all.row_lower, all.row_upper, entries);
}

}  // namespace

void bind_models(py::module_& module) {
  py::class_<SolverModel>(module, "SolverModel")
      .def(py::init<const Graph&, const std::string&>(), Unlocked())
      .def(py::init<const BlockGraph&, const std::string&>(), Unlocked())
      .def(py::init<const Recipe&, bool>(), Unlocked())
      .def("arrays", arrays_of)
      .def("warning", &SolverModel::warning)
      .def("write", &SolverModel::write, Unlocked())
      .def("stabilizer", &SolverModel::stabilizer, Unlocked())
      .def("read_answer", &SolverModel::read_answer, Unlocked());
}

}  // namespace mfasp::python
