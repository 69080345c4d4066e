#include "python/sources.hpp"

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <future>
#include <memory>
#include <optional>
#include <string>
#include <thread>
#include <tuple>
#include <utility>
#include <vector>

#include "mfasp/families.hpp"
#include "mfasp/files.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/shuffle.hpp"
#include "mfasp/stability.hpp"
#include "mfasp/tables.hpp"
#include "python/casters.hpp"  // IWYU pragma: keep
#include "python/gil.hpp"

namespace mfasp::python {
namespace {

using Strings = std::vector<std::string>;

Strings listed(const Names& names, std::size_t count) {
  Strings list(count);
  for (std::size_t at = 0; at < count; ++at) list[at] = names[at];
  return list;
}

Strings set_names(const SetSystem& system) { return listed(system.set_names, system.sets.size()); }

Strings element_names(const SetSystem& system) {
  return listed(system.element_names, system.element_count);
}

/// The graph, the names of its vertices, and the reader's notices.
std::tuple<Graph, Strings, Strings> graph_in_file(const std::string& path, FileOptions options) {
  Strings notices;
  options.notices = &notices;
  NamedGraph read = read_graph(path, options);

  Strings names = listed(read.names, read.graph.vertex_count());
  return {std::move(read.graph), std::move(names), notices};
}

/// The set system, and the reader's notices.
std::tuple<SetSystem, Strings> sets_in_file(const std::string& path, FileOptions options) {
  Strings notices;
  options.notices = &notices;
  SetSystem read = read_set_system(path, options);
  return {std::move(read), notices};
}

/// Returns the writer's notices.
Strings write_graph_file(const std::string& path, const NamedGraph& graph,
                         const std::string& format) {
  Strings notices;
  write_graph(path, graph, {.format = format, .notices = &notices});
  return notices;
}

/// The names of the vertices, the edges with their weights, and the reader's notices.
std::tuple<Strings, std::vector<EdgeWeight>, Strings> weighted_graph_in_file(
    const std::string& path, FileOptions options, const std::string& weight) {
  Strings notices;
  options.notices = &notices;
  WeightedGraph read = read_weighted_graph(path, options, weight);
  return {listed(read.names, read.vertex_count), std::move(read.edges), notices};
}

/// Ctrl-C does not wait for the thread, which may still have to sort or to free its memory. So the
/// thread owns all that it uses.
FamilyMember generated(const std::string& family, const FamilyParameters& parameters,
                       std::uint64_t seed, std::optional<std::uint64_t> shuffle) {
  const auto interrupt = std::make_shared<std::atomic<bool>>(false);
  std::packaged_task<FamilyMember()> task([=] {
    std::optional<FamilyMember> member = generate_unless(*interrupt, family, parameters, seed);
    if (!member) return FamilyMember();
    return shuffle ? shuffled(std::move(*member), *shuffle) : std::move(*member);
  });
  std::future<FamilyMember> made = task.get_future();
  std::thread(std::move(task)).detach();

  while (!is_ready_soon(made)) {
    if (PyErr_CheckSignals() == 0) continue;
    *interrupt = true;
    throw py::error_already_set();
  }
  return made.get();
}

}  // namespace

void bind_sources(py::module_& module) {
  py::class_<SetSystem>(module, "SetSystem")
      .def(py::init<Element, std::vector<std::vector<Element>>, Names, Names>())
      .def_readonly("sets", &SetSystem::sets)
      .def("set_names", set_names)
      .def("element_names", element_names);

  module.def("read_graph", graph_in_file, Unlocked());
  module.def("read_weighted_graph", weighted_graph_in_file, Unlocked());
  module.def("read_sets", sets_in_file, Unlocked());
  module.def("read_blocks", read_block_graph, Unlocked());
  module.def("write_graph", write_graph_file, Unlocked());
  module.def("write_blocks", write_block_graph, Unlocked());

  module.def("suspect_names", suspect_names, Unlocked());
  module.def("edge_columns", edge_columns, Unlocked());
  module.def("weight_column", weight_column, Unlocked());

  module.def("family_defaults", family_defaults);
  module.def("generate", generated);
}

}  // namespace mfasp::python
