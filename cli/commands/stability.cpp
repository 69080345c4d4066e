#include "cli/commands/stability.hpp"

#include <optional>
#include <string>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/describing.hpp"
#include "cli/flag.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/progress_line.hpp"
#include "core/require.hpp"
#include "core/text.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stability.hpp"

namespace mfasp::cli {
namespace {

WeightedGraph load_weighted(const Arguments& arguments, const std::string& path) {
  if (arguments.has("unweighted")) {
    require(!arguments.has("weight"), "give --weight or --unweighted, not both");
    const Graph graph = load_graph(arguments, path).graph;
    WeightedGraph plain{graph.vertex_count(), {}};
    for (const Edge edge : graph.edges()) plain.edges.push_back({edge});
    return plain;
  }

  const ProgressLine progress("reading");
  Input input = open_input(arguments, path);
  WeightedGraph graph =
      read_with_weights(input, arguments.text("format"), arguments.text("weight"));
  tell_of(input);
  return graph;
}

Status run(const Arguments& arguments) {
  const WeightedGraph graph = load_weighted(arguments, arguments.operands[0]);
  const Stability found = [&] {
    const ProgressLine progress("matching");
    return stability(graph.vertex_count, graph.edges);
  }();

  const ExactSize size{concat(graph.vertex_count), concat(graph.edges.size())};
  Json fields = size_fields(size);
  fields.set({{"stable", found.stable},
              {"matching_value", decimal(found.matching_value)},
              {"cover_value", decimal(found.cover_value)},
              {"exact_matching_value", to_string(found.matching_value)},
              {"exact_cover_value", to_string(found.cover_value)},
              {"weights", graph.weights_from}});
  answer(arguments, fields,
         {row("graph", size_text(size)),
          row("weights", graph.weights_from.value_or("1 on every edge")),
          row("matching", "the heaviest weighs " + to_string(found.matching_value)),
          row("cover", "the least fractional one adds up to " + to_string(found.cover_value)),
          row("stable", found.stable ? "yes" : "no")});
  return done;
}

}  // namespace

Command stability_command() {
  return {"stability",
          {"GRAPH [--weight NAME]"},
          "tell whether a graph is stable with its own weights",
          "Compares a maximum weight matching with a minimum fractional vertex cover, in exact "
          "arithmetic. The graph is stable if the two are worth the same. This is the one command "
          "that keeps the weights in a file; all others give every edge the weight 1. It exits 0 "
          "whether or not the graph is stable.",
          {"network.col"},
          {1, 1},
          Flags{{"weight", "NAME",
                 "the column of the weights, by heading or by number from 1, or their attribute"},
                {"unweighted", "", "give every edge the weight 1"}} +
              input_flags(),
          run};
}

}  // namespace mfasp::cli
