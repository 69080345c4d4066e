#include "python/certificates.hpp"

#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "mfasp/certify.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/solve.hpp"
#include "python/casters.hpp"  // IWYU pragma: keep
#include "python/gil.hpp"

namespace mfasp::python {
namespace {

/// The fields of Certified, in their order.
template <typename Instance>
auto certified(const Instance& instance, const std::string& folder,
               std::optional<double> time_limit, const std::vector<std::string>& ignored,
               const std::string& python) {
  const Certified result = interruptibly({}, [&](const SolveOptions& own) {
    return certify(instance, folder,
                   {.time_limit = time_limit,
                    .interrupt = own.interrupt,
                    .ignored = ignored,
                    .python = python});
  });
  // A failure may name a path, which can have any bytes.
  return std::tuple(result.certified, result.cost, result.lower_bound, result.argument,
                    py::bytes(result.failure));
}

}  // namespace

void bind_certificates(py::module_& module) {
  module.def("certify_graph", certified<NamedGraph>);
  module.def("certify_source", certified<Recipe>);
}

}  // namespace mfasp::python
