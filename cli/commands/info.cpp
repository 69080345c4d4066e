#include "cli/commands/info.hpp"

#include <string>
#include <utility>
#include <vector>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/progress_line.hpp"
#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/text.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/decomposition.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "solver/decomposed_graph.hpp"
#include "solver/matching.hpp"
#include "solver/quotient.hpp"

namespace mfasp::cli {
namespace {

void list_parts(const AnyGraph& graph, Json& fields, std::vector<std::string>& lines) {
  const auto listed = [&](const char* label, const std::vector<Vertex>& vertices) {
    std::vector<std::string> names;
    for (const Vertex v : vertices) names.push_back(graph.names()[v]);
    lines.push_back(row(label, names.empty() ? "none" : join(names, ", ")));
    return Json(names);
  };
  const GallaiEdmonds parts = gallai_edmonds(graph.listed());
  fields.set("inessential_vertices", listed("in X", parts.inessential));
  Json components(std::vector<std::string>{});
  for (const auto& component : parts.components) {
    components.items.push_back(listed("  component", component));
  }
  fields.set("component_vertices", std::move(components));
  fields.set("tutte_vertices", listed("in Y", parts.tutte_set));
  fields.set("rest_vertices", listed("in Z", parts.rest));
}

void describe(const Arguments& arguments, const AnyGraph& graph) {
  const DecomposedGraph decomposed(graph);
  const Counts counts = decomposed.counts();
  const Wide x = decomposed.vertices_in(Part::x);
  const Wide z = decomposed.vertices_in(Part::z);
  const Wide matched = (x + z + counts.tutte_set - counts.deficiency()) / 2;

  const auto number = [](Wide count) { return Json::number(to_string(count)); };
  const auto some = [](Wide count, const char* one, const char* many) {
    return concat(with_commas(to_string(count)), ' ', count == 1 ? one : many);
  };
  const auto vertices = [&](Wide count) { return some(count, "vertex", "vertices"); };
  const ExactSize size = graph.size();
  Json fields = size_fields(size);
  fields.set({{"matching_number", number(matched)},
              {"tutte_set", counts.tutte_set},
              {"stable", counts.stable()},
              {"x_vertices", number(x)},
              {"z_vertices", number(z)},
              {"components", counts.components},
              {"nontrivial_components", counts.nontrivial}});
  std::vector<std::string> lines{
      row("graph", size_text(size)),
      row("matching", concat(some(matched, "edge", "edges"), ", leaving ",
                             vertices(counts.deficiency()), " exposed")),
      row("X", concat(vertices(x), " in ", some(counts.components, "component", "components"), ", ",
                      with_commas(std::to_string(counts.nontrivial)), " non-trivial")),
      row("Y (Tutte set)", vertices(counts.tutte_set)),
      row("Z", vertices(z)),
      row("stable", counts.stable() ? "yes" : "no")};
  if (const auto doubt = doubt_about_weights()) lines.back() += "; " + *doubt;
  if (arguments.has("parts")) list_parts(graph.expanded(max_edges(arguments)), fields, lines);
  answer(arguments, fields, lines);
}

Status run(const Arguments& arguments) {
  const ProgressLine progress("reading");
  Input input = open_input(arguments, arguments.operands[0]);
  read_any_graphs(input, arguments.text("format"), [&](const AnyGraph& graph) {
    tell_of(input);
    describe(arguments, graph);
  });
  return done;
}

}  // namespace

Command info_command() {
  return {
      "info",
      {"GRAPH [--parts]"},
      "a graph's size, matching number and Gallai-Edmonds decomposition",
      "Prints the size of each graph in the file, the size of a maximum matching, and the sizes "
      "of the three parts of its Gallai-Edmonds decomposition. X holds the vertices that some "
      "maximum matching leaves exposed. Y, the Tutte set, holds their other neighbours, and Z "
      "the rest. The graph is stable if no edge has both ends in X.",
      {"network.col --parts"},
      {1, 1},
      Flags{{"parts", "", "also list the vertices of X, of each of its components, of Y and of Z"},
            max_edges_flag()} +
          input_flags(),
      run};
}

}  // namespace mfasp::cli
