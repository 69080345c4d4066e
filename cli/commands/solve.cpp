#include "cli/commands/solve.hpp"

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/progress_line.hpp"
#include "cli/signals.hpp"
#include "cli/solving.hpp"
#include "cli/writing.hpp"
#include "core/any_graph.hpp"
#include "core/any_stabilizer.hpp"
#include "core/fraction.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/census.hpp"

namespace mfasp::cli {
namespace {

void report(const Arguments& arguments, const ExactSize& size, const AnyResult& result) {
  const std::string algorithm = arguments.text("algorithm", "auto");
  Json fields = size_fields(size);
  fields.set({{"cost", result.cost},
              {"lower_bound", result.lower_bound},
              {"optimal", result.optimal},
              {"proof", proof_field(result.proof)},
              {"algorithm", algorithm}});
  std::vector<std::string> lines{row("graph", size_text(size)), row("cost", cost_text(result)),
                                 row("algorithm", algorithm)};
  for (const auto& [name, value] : result.guarantee) {
    fields.set(name, decimal(parse_fraction(value)));
    lines.push_back(row(replace_all(name, "_", " "), value));
  }
  if (arguments.has("stats")) describe_statistics(result, fields, lines);
  answer(arguments, fields, lines);
}

void report(const Arguments& arguments, const CostCounts& counts) {
  const auto line = [](const std::string& label, std::size_t count) {
    return row(label, with_commas(std::to_string(count)));
  };
  std::vector<std::vector<Json>> histogram;
  std::vector<std::string> lines{row("cost", "graphs")};
  for (const auto& [cost, count] : counts.graphs_by_cost) {
    histogram.push_back({cost, count});
    lines.push_back(line(to_string(cost), count));
  }
  lines.push_back(line("all", counts.graphs));
  if (counts.unproved > 0) lines.push_back(line("not proved", counts.unproved));
  if (counts.refused > 0) lines.push_back(line("refused", counts.refused));

  answer(arguments,
         Json::object({{"graphs", counts.graphs},
                       {"histogram", histogram},
                       {"unproved", counts.unproved},
                       {"refused", counts.refused}}),
         lines);
}

/// For a graph that is not the first of its file, and so has the whole time limit.
SolveOptions options_for_later_graph(const Arguments& arguments) {
  SolveOptions options = solve_options(arguments);
  options.time_limit = arguments.seconds("time-limit");
  return options;
}

AnyResult solve_first_graph(const Arguments& arguments, const AnyGraph& graph) {
  const double reading = seconds_since_start();
  AnyResult result = solve_aloud(graph, solve_options(arguments));
  result.statistics.insert(result.statistics.begin(), {"seconds.reading", fixed(reading, 6)});
  return result;
}

void summarize(const Arguments& arguments) {
  constexpr std::size_t graphs_between_reports = 1000;
  Input input = open_input(arguments, arguments.operands[0]);
  ProgressLine progress("reading");
  Census census(options_for_later_graph(arguments), [](const std::string& text) { notify(text); });
  std::size_t count = 0;
  read_graphs(input, arguments.text("format"), [&](NamedGraph named) {
    census.add(std::move(named.graph));
    ++count;
    if (count % graphs_between_reports == 0) progress.show(counted(count, "graph"));
  });
  tell_of(input);
  report(arguments, census.finish());
}

void solve_and_save(const Arguments& arguments) {
  Output output(arguments.text("output"));
  const AnyGraph graph = load_any_graph(arguments, arguments.operands[0]);
  const AnyResult result = solve_first_graph(arguments, graph);
  write_solution(output, result.stabilizer, graph.names(), result.optimal);
  report(arguments, graph.size(), result);
}

void solve_each(const Arguments& arguments) {
  Input input = open_input(arguments, arguments.operands[0]);
  bool first = true;
  read_any_graphs(input, arguments.text("format"), [&](const AnyGraph& graph) {
    if (!first && catch_interrupt()) throw InputError("interrupted before the last graph");
    tell_of(input);
    const AnyResult result = first ? solve_first_graph(arguments, graph)
                                   : solve_aloud(graph, options_for_later_graph(arguments));
    first = false;
    report(arguments, graph.size(), result);
  });
}

Status run(const Arguments& arguments) {
  // A slip in an option is reported before a large file is read.
  (void)solve_options(arguments);
  refuse_overwriting(arguments, arguments.operands);
  if (arguments.has("summary") && (arguments.has("output") || arguments.has("stats"))) {
    throw InputError("--summary goes with neither -o nor --stats, which are about one graph");
  }

  if (arguments.has("summary")) {
    summarize(arguments);
  } else if (arguments.has("output")) {
    solve_and_save(arguments);
  } else {
    solve_each(arguments);
  }
  return done;
}

}  // namespace

Command solve_command() {
  return {"solve",
          {"GRAPH [--algorithm A] [--time-limit SECONDS] [-o SOLUTION]", "GRAPHS --summary"},
          "find a minimum stabilizer",
          "Finds the cheapest subsidies to add to the edges of a graph so that it becomes stable, "
          "and checks them in exact arithmetic. The answer is called optimal only when a lower "
          "bound equals its cost. A file may hold many graphs. The time limit then applies to "
          "each, and counts the reading of the first.",
          {"network.col -o solution.json"},
          {1, 1},
          solver_flags() +
              Flags{output_flag("SOLUTION",
                                "write the subsidies as JSON, with the matching and the vertex "
                                "cover that show the graph to be stable"),
                    {"summary", "",
                     "only count the graphs of each cost, and those that the algorithm refuses"}} +
              input_flags(),
          run};
}

}  // namespace mfasp::cli
