#include "python/worst.hpp"

#include <pybind11/functional.h>  // IWYU pragma: keep

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>

#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "mfasp/worst.hpp"
#include "python/casters.hpp"  // IWYU pragma: keep
#include "python/gil.hpp"

namespace mfasp::python {
namespace {

// pybind11 takes the GIL for each call of such a function, and copies its arguments.
using Where = std::function<bool(const Graph&)>;
using Progress = std::function<void(const Worst&)>;

WorstOptions worst_options(Vertex vertices, std::optional<double> time_limit,
                           std::optional<std::uint64_t> steps, std::optional<double> enough,
                           double case_limit, std::uint64_t seed, Where where,
                           std::optional<Graph> start, Progress progress) {
  return {.vertices = vertices,
          .time_limit = time_limit,
          .steps = steps,
          .enough = enough,
          .case_limit = case_limit,
          .seed = seed,
          .where = std::move(where),
          .start = std::move(start),
          .progress = std::move(progress)};
}

Worst worst_of_ours(const std::string& name, const WorstOptions& options) {
  return worst(algorithm_named(name), options);
}

Worst worst_of_own(const GraphAlgorithm& algorithm, const WorstOptions& options) {
  return worst(algorithm, options);
}

std::optional<Half> optimum_of(const Worst& found) {
  return found.optimal ? std::optional(found.optimal->cost()) : std::nullopt;
}

void save_files(const Worst& found, const std::string& folder) { save(found, folder); }

}  // namespace

void bind_worst(py::module_& module) {
  py::class_<WorstOptions>(module, "WorstOptions").def(py::init(&worst_options));
  py::class_<SolutionText>(module, "SolutionText")
      .def(py::init<std::string, std::uint32_t, Fraction>());

  py::class_<Worst>(module, "Worst")
      .def_readonly("graph", &Worst::graph)
      .def_readonly("subsidies", &Worst::subsidies)
      .def_readonly("cost", &Worst::cost)
      .def_property_readonly("optimum_halves", optimum_of)
      .def_readonly("ratio", &Worst::ratio)
      .def_readonly("invalid", &Worst::invalid)
      .def_readonly("tried", &Worst::tried)
      .def_readonly("found_at", &Worst::found_at)
      .def_readonly("skipped", &Worst::skipped)
      .def_readonly("open", &Worst::open)
      .def_readonly("least", &Worst::least)
      .def("save", save_files, Unlocked());

  module.def("worst_of_ours", worst_of_ours, Unlocked());
  module.def("worst_of_own", worst_of_own, Unlocked());
  module.def("greatest", greatest, Unlocked());
}

}  // namespace mfasp::python
