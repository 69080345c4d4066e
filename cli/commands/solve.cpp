#include "cli/commands/solve.hpp"

#include <cstddef>
#include <optional>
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
#include "reductions/validation/cost_table.hpp"

namespace mfasp::cli {
namespace {

/// `number` is the graph's place in its file, from 1.
void report(const Arguments& arguments, const ExactSize& size, const AnyResult& result,
            std::size_t number = 1) {
  const std::string algorithm = arguments.text("algorithm", "auto");
  Json fields = size_fields(size);
  fields.set({{"cost", result.cost},
              {"lower_bound", result.lower_bound},
              {"optimal", result.optimal},
              {"proof", proof_field(result.proof)},
              {"algorithm", algorithm},
              {"number", number}});
  std::vector<std::string> lines{row("graph", size_text(size)), row("cost", cost_text(result)),
                                 row("algorithm", algorithm)};
  for (const auto& [name, value] : result.guarantee) {
    fields.set(name, decimal(parse_fraction(value)));
    lines.push_back(row(replace_all(name, "_", " "), value));
  }
  if (arguments.has("stats")) describe_statistics(result, fields, lines);
  answer(arguments, fields, lines);
}

std::string line_of(const std::string& label, const CostRow& graphs) {
  return row(label,
             row(with_commas(concat(graphs.count)),
                 concat("graph ", graphs.first, graphs.graph6.empty() ? "" : ": ", graphs.graph6)));
}

Json example_of(const CostRow& graphs) {
  if (graphs.count == 0) return {};
  return Json::object(
      {{"number", graphs.first}, {"graph6", graphs.graph6.empty() ? Json() : graphs.graph6}});
}

void report(const Arguments& arguments, const CostTable& table) {
  std::vector<std::vector<Json>> histogram;
  std::vector<Json> examples;
  std::vector<std::string> lines{row("cost", row("graphs", "example"))};
  for (const auto& [cost, graphs] : table.by_cost) {
    histogram.push_back({cost, graphs.count});
    examples.push_back(example_of(graphs));
    examples.back().set("cost", cost);
    lines.push_back(line_of(to_string(cost), graphs));
  }
  lines.push_back(row("all", with_commas(concat(table.graphs))));
  if (table.unproved.count > 0) lines.push_back(line_of("not proved", table.unproved));
  if (table.refused.count > 0) lines.push_back(line_of("refused", table.refused));

  answer(arguments,
         Json::object({{"graphs", table.graphs},
                       {"histogram", histogram},
                       {"unproved", table.unproved.count},
                       {"refused", table.refused.count},
                       {"examples", examples},
                       {"unproved_example", example_of(table.unproved)},
                       {"refused_example", example_of(table.refused)}}),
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
  CostCounter counter(options_for_later_graph(arguments),
                      [](const std::string& text) { notify(text); });
  std::size_t count = 0;
  read_graphs(input, arguments.text("format"), [&](NamedGraph named) {
    counter.add(std::move(named.graph));
    ++count;
    if (count % graphs_between_reports == 0) progress.show(counted(count, "graph"));
  });
  tell_of(input);
  report(arguments, counter.finish());
}

void solve_and_save(const Arguments& arguments) {
  Output output(arguments.text("output"));
  const AnyGraph graph = load_any_graph(arguments, arguments.operands[0]);
  const AnyResult result = solve_first_graph(arguments, graph);
  write_solution(output, result.stabilizer, graph.names(), result.optimal);
  report(arguments, graph.size(), result);
}

void name_refusal(std::size_t number, const InputError& refusal) {
  notify(concat("graph ", number, " is refused: ", refusal.what()));
}

void solve_each(const Arguments& arguments) {
  Input input = open_input(arguments, arguments.operands[0]);
  std::size_t number = 0;
  std::size_t refused = 0;
  // If no second graph follows, this is the command's error.
  std::optional<InputError> first_refusal;

  read_any_graphs(input, arguments.text("format"), [&](const AnyGraph& graph) {
    ++number;
    if (number > 1 && catch_interrupt()) throw InputError("interrupted before the last graph");
    if (number == 2 && first_refusal) name_refusal(1, *first_refusal);
    tell_of(input);

    std::optional<AnyResult> result;
    try {
      result = number == 1 ? solve_first_graph(arguments, graph)
                           : solve_aloud(graph, options_for_later_graph(arguments));
    } catch (const InputError& refusal) {
      ++refused;
      if (number == 1) first_refusal = refusal;
      if (number > 1) name_refusal(number, refusal);
    }
    if (result) report(arguments, graph.size(), *result, number);
  });

  if (number == 1 && first_refusal) throw InputError(*first_refusal);
  if (refused > 0) {
    flush();
    throw InputError(
        concat("the algorithm refused ", refused, " of the ", counted(number, "graph")));
  }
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
          "each, and counts the reading of the first. A graph that the algorithm refuses is named "
          "on standard error, and the others are still solved. The exit status is then 2.",
          {"network.col -o solution.json"},
          {1, 1},
          solver_flags() +
              Flags{output_flag("SOLUTION",
                                "write the subsidies as JSON, with the matching and the vertex "
                                "cover that show the graph to be stable"),
                    {"summary", "",
                     "only count the graphs of each cost and those that the algorithm refuses, "
                     "with the first of each in graph6"}} +
              input_flags(),
          run};
}

}  // namespace mfasp::cli
