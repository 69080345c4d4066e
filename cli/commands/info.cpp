#include "cli/commands/commands.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "io/graph_file.hpp"
#include "solver/matching.hpp"

namespace mfasp::cli {
namespace {

void describe(const Arguments& arguments, const Graph& graph) {
  const Decomposition parts = decompose(graph);
  const std::size_t x = parts.components.total();
  const std::size_t z = graph.vertex_count() - x - parts.tutte_set.size();
  const auto vertices = [](std::size_t count) { return counted(count, "vertex", "vertices"); };
  answer(arguments,
         Json::object({{"vertices", graph.vertex_count()},
                       {"edges", graph.edge_count()},
                       {"matching_number", parts.matching_number()},
                       {"tutte_set", parts.tutte_set.size()},
                       {"stable", parts.stable()},
                       {"x_vertices", x},
                       {"z_vertices", z},
                       {"components", parts.components.size()},
                       {"nontrivial_components", parts.nontrivial_count()}}),
         {row("graph", size_text(graph)),
          row("matching", concat(counted(parts.matching_number(), "edge"), ", leaving ",
                                 vertices(parts.deficiency()), " exposed")),
          row("X", concat(vertices(x), " in ", counted(parts.components.size(), "component"), ", ",
                          with_commas(std::to_string(parts.nontrivial_count())), " non-trivial")),
          row("Y (Tutte set)", vertices(parts.tutte_set.size())), row("Z", vertices(z)),
          row("stable", parts.stable() ? "yes" : "no")});
}

Status run(const Arguments& arguments) {
  const ProgressLine progress("reading");
  Input input(arguments.operands[0]);
  read_graphs(input, arguments.text("format"),
              [&](const NamedGraph& named) { describe(arguments, named.graph); });
  notify(input.take_notices());
  return done;
}

}  // namespace

Command info_command() {
  return {"info",
          {"GRAPH"},
          "a graph's size, matching number and Gallai-Edmonds decomposition",
          "Prints the size of each graph in the file, its matching number, the sizes of X, Y and Z "
          "in its Gallai-Edmonds decomposition, and whether it is stable.",
          {"network.col"},
          1,
          1,
          {format_flag()},
          run};
}

}  // namespace mfasp::cli
