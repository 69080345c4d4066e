#include "cli/commands/worst.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/describing.hpp"
#include "cli/flag.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/progress_line.hpp"
#include "cli/signals.hpp"
#include "core/index.hpp"
#include "core/linux/reaper.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/text/json.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "mfasp/worst.hpp"
#include "reductions/validation/worst/search.hpp"
#include "reductions/validation/worst/solver_command.hpp"
#include "solver/matching.hpp"
#include "solver/solve.hpp"

namespace mfasp::cli {
namespace {

WorstOptions options_of(const Arguments& arguments) {
  WorstOptions options{.steps = arguments.whole("steps", 1), .interrupt = &interrupt_flag()};
  options.vertices =
      static_cast<Vertex>(arguments.whole("vertices", 1, no_index).value_or(options.vertices));
  if (arguments.has("time-limit") || options.steps) {
    options.time_limit = arguments.seconds("time-limit");
  }
  options.case_limit = arguments.seconds("case-limit").value_or(options.case_limit);
  options.seed = arguments.whole("seed").value_or(options.seed);

  if (arguments.has("start")) options.start = load_graph(arguments, arguments.text("start")).graph;
  if (arguments.has("unstable")) {
    options.where = [](const Graph& graph) { return !decompose(graph).stable(); };
  }
  return options;
}

/// `run` takes NAME=COMMAND, so a name is allowed here too. A word with capitals before the sign is
/// left to the shell, as a variable.
std::string without_name(const std::string& solver) {
  const std::size_t sign = solver.find_first_of("= ");
  const bool is_named = sign != std::string::npos && solver[sign] == '=' &&
                        solver.substr(0, sign) == lower_case(solver.substr(0, sign));
  return is_named ? solver.substr(sign + 1) : solver;
}

GraphAlgorithm solver_of(const Arguments& arguments, const WorstOptions& options) {
  SolverCommand command{.text = without_name(arguments.text("solver")),
                        .seed = options.seed,
                        .tolerance = tolerance_of(arguments),
                        .interrupt = options.interrupt,
                        .notice = [](const std::string& text) { notify(text); }};
  command.seconds = arguments.seconds("case-limit").value_or(command.seconds);
  return by_command(command);
}

std::string ratio_text(const Worst& found) {
  if (found.invalid) return "none";
  return found.ratio ? to_string(*found.ratio) : "inf";
}

Worst search(const Arguments& arguments, WorstOptions options) {
  const Reaper reaper;
  catch_termination();

  ProgressLine progress("searching");
  options.progress = [&](const Worst& found) {
    if (found.tried == 0) return;
    progress.show(concat(counted(found.tried, "graph"), ", worst ratio ", ratio_text(found), " on ",
                         counted(found.graph.vertex_count(), "vertex", "vertices")));
  };
  if (arguments.has("solver")) return worst(solver_of(arguments, options), options);
  return worst(algorithm_named(arguments.text("algorithm")), options);
}

std::optional<Half> optimum_of(const Worst& found) {
  return found.optimal ? std::optional(found.optimal->cost()) : std::nullopt;
}

Json fields_of(const Worst& found, const std::vector<std::string>& files) {
  const bool is_infinite = !found.ratio && !found.invalid;
  return Json::object({{"ratio", is_infinite ? Json("inf") : decimal(found.ratio)},
                       {"cost", decimal(found.cost)},
                       {"optimum", optimum_of(found)},
                       {"invalid", found.invalid},
                       {"vertices", found.graph.vertex_count()},
                       {"edges", found.graph.edge_count()},
                       {"least", found.least},
                       {"tried", found.tried},
                       {"skipped", found.skipped},
                       {"open", found.open},
                       {"interrupted", found.interrupted},
                       {"files", files}});
}

std::string verdict_of(const Worst& found) {
  if (found.invalid) return row("answer", "INVALID: " + *found.invalid);
  if (!found.ratio) {
    return row("ratio", concat("inf: it pays ", to_string(found.cost),
                               " on a stable graph; --unstable leaves those out"));
  }
  return row("ratio", concat(ratio_text(found), " = ", to_string(found.cost), " / ",
                             to_string(optimum_of(found).value()), "; worse graphs may exist"));
}

std::string tried_text(const Worst& found) {
  std::string text = counted(found.tried, "graph");
  if (found.skipped > 0) text += "; no answer on " + counted(found.skipped, "other");
  if (found.open > 0) text += "; out of time on " + counted(found.open, "other");
  if (found.interrupted) text += "; then the search was interrupted";
  return text;
}

/// A slow algorithm gets through few graphs, and its ratio then says little.
void warn_of_a_short_search(const Arguments& arguments, const WorstOptions& options,
                            const Worst& found) {
  constexpr std::size_t few_graphs = 500;
  const bool is_settled = !found.ratio || options.vertices <= largest_listed_graph;
  if (is_settled || options.steps || found.interrupted || found.tried >= few_graphs) return;
  notify(concat("the time was enough for only ", counted(found.tried, "graph"),
                ", so the true ratio may be far higher; raise --time-limit",
                arguments.has("solver") ? ", or give mfasp.worst a Python function" : ""));
}

std::vector<std::string> lines_of(const Worst& found, const std::vector<std::string>& files) {
  return {row("tried", tried_text(found)),
          row("graph", concat(counted(found.graph.vertex_count(), "vertex", "vertices"), ", ",
                              counted(found.graph.edge_count(), "edge"),
                              found.least && found.ratio != Fraction(1)
                                  ? "; minimal, as each vertex and edge is needed"
                                  : "")),
          verdict_of(found), row("wrote", join(files, ", "))};
}

Status run(const Arguments& arguments) {
  if (arguments.has("algorithm") == arguments.has("solver")) {
    throw InputError("give either --algorithm or --solver");
  }
  const std::string folder = arguments.required("output");
  const WorstOptions options = options_of(arguments);
  make_directory(folder);

  const Worst found = search(arguments, options);
  const std::vector<std::string> files = save(found, folder);
  answer(arguments, fields_of(found, files), lines_of(found, files));
  warn_of_a_short_search(arguments, options, found);

  if (found.invalid) return check_failed;
  if (found.interrupted) exit_as_interrupted();
  return done;
}

}  // namespace

Command worst_command() {
  return {
      "worst",
      {"--algorithm NAME [--vertices N] [--time-limit SECONDS] -o DIR",
       "--solver COMMAND [--vertices N] [--time-limit SECONDS] -o DIR"},
      "search for the graph on which an algorithm does worst",
      "Searches for the graph with the greatest ratio of an algorithm's cost to the optimum. Each "
      "answer is checked, and each optimum is exact. The worst graph is shrunk, and saved as "
      "DIR/graph.col with both solutions and their pictures. COMMAND reads the file {graph} in "
      "DIMACS and writes the file {solution}, as for 'run'. A graph on which it fails is skipped. "
      "The exit status is 1 if an answer does not stabilize its graph. Ctrl-C saves the worst "
      "graph so "
      "far, and exits with 128 plus the signal's number.",
      {"--algorithm tutte-ones --vertices 30 --steps 500 -o worst"},
      {0, 0},
      Flags{{"algorithm", "NAME", "one of ours: " + join(algorithm_names(), ", "), 0, false,
             algorithm_names()},
            {"solver", "COMMAND", "your own, for the shell"},
            {"vertices", "N", "the most vertices of a graph (default 60, at most 1,000)"},
            {"time-limit", "SECONDS",
             "for searching and shrinking (default 30, or none with --steps)"},
            {"steps", "N", "end the search after making so many graphs, whatever the machine"},
            {"case-limit", "SECONDS",
             "for each optimum and each run of an algorithm (default 1, and 10 for COMMAND)"},
            {"unstable", "", "try only graphs that need a subsidy"},
            {"start", "FILE", "a graph to climb from first"},
            {"seed", "SEED", "decides the graphs (default 1)"},
            tolerance_flag(),
            output_flag("DIR", "the folder for the worst graph")} +
          input_flags(),
      run};
}

}  // namespace mfasp::cli
