#include <csignal>

#include "cli/command.hpp"
#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "core/linux/process.hpp"
#include "core/stop.hpp"
#include "experiments/run/runner.hpp"
#include "models/formats/model_formats.hpp"
#include "models/kinds/model_kinds.hpp"
#include "solver/solve.hpp"

namespace mfasp::cli {
namespace {

/// Whatever can be said against a solver before its first run.
void check(const Arguments& arguments, const Solver& solver) {
  if (!solver.format.empty())
    (void)format_for(arguments.text("model", "structural"), solver.format);
  if (const auto missing = missing_program(solver)) {
    if (!arguments.has("slurm")) throw InputError(*missing);
    notify(*missing + "; going on, since the nodes may have it");
  }
  const auto names = [&](const char* field) {
    return solver.command.find(field) != std::string::npos;
  };
  if (names("{solution}") || names("{answer}")) return;
  notify(concat("solver ", in_quotes(solver.name),
                solver.format.empty()
                    ? " is not told where to write: its command has no {solution}"
                    : " has no {answer}, so its standard output is taken for that"));
}

std::vector<Solver> solvers_of(const Arguments& arguments) {
  std::vector<Solver> solvers;
  for (const std::string& name : arguments.all("algorithm"))
    solvers.push_back(built_in_solver(own_program(), name_of(algorithm_named(name))));
  for (const std::string& given : arguments.all("solver")) {
    const std::size_t equals = given.find('=');
    if (equals == 0 || equals + 1 == given.size() ||
        given.substr(0, equals).find('{') != std::string::npos) {
      throw InputError("--solver takes a ready solver or NAME='COMMAND {graph} {solution}', not " +
                       in_quotes(given));
    }
    solvers.push_back(equals == std::string::npos
                          ? ready_solver(own_program(), given)
                          : users_solver(given.substr(0, equals), given.substr(equals + 1),
                                         arguments.text("model-format", "lp")));
    check(arguments, solvers.back());
  }
  if (solvers.empty()) solvers.push_back(built_in_solver(own_program(), "auto"));
  for (const Solver& solver : solvers) {
    if (std::ranges::count(solvers, solver.name, &Solver::name) > 1)
      throw InputError("two solvers are named " + in_quotes(solver.name));
  }
  return solvers;
}

/// "500", "500M" and "2G", in megabytes.
std::uint64_t memory_limit(const Arguments& arguments) {
  const std::string given = lower_case(arguments.text("memory-limit", "0"));
  const std::size_t end = std::min(given.find_first_not_of("0123456789"), given.size());
  const std::string unit = given.substr(end);
  const auto number = parse_unsigned(given.substr(0, end));
  if (number && *number < 1'000'000'000 &&
      (unit.empty() || unit == "m" || unit == "mb" || unit == "g" || unit == "gb")) {
    return *number * (unit.starts_with('g') ? 1024 : 1);
  }
  throw InputError("--memory-limit takes megabytes, as in 500 or 2G, not " +
                   in_quotes(arguments.text("memory-limit")));
}

std::optional<SlurmOptions> slurm_options(const Arguments& arguments) {
  for (const char* flag : {"partition", "sbatch-option", "array-size", "result-wait"}) {
    if (arguments.has(flag) && !arguments.has("slurm"))
      throw InputError(concat("--", flag, " needs --slurm"));
  }
  if (!arguments.has("slurm")) return std::nullopt;
  SlurmOptions options{arguments.all("sbatch-option")};
  if (arguments.has("partition"))
    options.sbatch_options.push_back("--partition=" + arguments.text("partition"));
  options.array_size = arguments.whole("array-size", 1).value_or(options.array_size);
  options.result_wait = arguments.seconds("result-wait").value_or(options.result_wait);
  return options;
}

Status run(const Arguments& arguments) {
  const RunPlan plan{
      .corpus = arguments.operands[0],
      .results = arguments.required("output"),
      .program = own_program(),
      .solvers = solvers_of(arguments),
      .model = model_names()[choose("model", arguments.text("model", "structural"), model_names())],
      .time_limit = arguments.seconds("time-limit").value_or(60),
      .memory_limit = memory_limit(arguments),
      .tolerance = to_string(tolerance_of(arguments)),
      .max_edges = arguments.whole("max-edges"),
      .jobs = static_cast<unsigned>(arguments.whole("jobs", 1, 100'000).value_or(0)),
      .slurm = slurm_options(arguments),
      .stop = Stop(std::nullopt, &catch_termination())};
  // Jobs on a cluster are meant to outlast a closed terminal.
  if (plan.slurm) std::signal(SIGHUP, SIG_IGN);
  ProgressLine progress("planning");
  const RunSummary summary = run_corpus(plan, [&](std::size_t finished, std::size_t total) {
    progress.show(finished, total, "runs");
  });
  notify(summary.warnings);
  std::map<std::string, std::size_t> counts;
  for (const Row& result : summary.rows) ++counts[result["status"]];
  Json statuses = Json::object();
  std::vector<std::string> lines{row(
      "runs", concat(summary.rows.size(),
                     summary.reused > 0 ? concat(", ", summary.reused, " finished earlier") : ""))};
  for (const auto& [status, count] : counts) {
    statuses.set(status, count);
    lines.push_back(row("  " + status, std::to_string(count)));
  }
  lines.push_back(row("wrote", plan.results + "/results.csv"));
  answer(arguments,
         Json::object(
             {{"runs", summary.rows.size()}, {"reused", summary.reused}, {"statuses", statuses}}),
         lines);
  if (!counts.contains("lost") && !counts.contains("killed")) return done;
  notify("some runs did not finish; the same command resumes them");
  return check_failed;
}

Status run_one(const Arguments& arguments) {
  return run_task(fs::absolute(arguments.operands[0])) ? done : check_failed;
}

}  // namespace

Command run_command() {
  return {
      "run",
      {"DIR [--algorithm A]... [--solver NAME[=COMMAND]]... [--jobs N] [--slurm] -o RESULTS"},
      "run solvers on a corpus and check their answers",
      "Runs each solver on each instance, verifies its answer, and writes RESULTS/results.csv. A "
      "solver's failure is a status there, not an error. The same command resumes an interrupted "
      "run. One rule holds for all solvers: stop at the time limit. A command with {time_limit} is "
      "told the limit. Any other gets SIGTERM at the limit, if it handles that signal. Whatever "
      "still runs 2 s later gets SIGTERM, and after 2 s more SIGKILL. A run that ends after the "
      "limit is a timeout, but the answer that it wrote keeps its cost.",
      {"corpus --algorithm auto --solver cbc --jobs 2 -o results"},
      {1, 1},
      {{"algorithm", "A", "a built-in algorithm, on one core (auto, if no --solver is given)", 0,
        true, algorithm_names()},
       {"solver", "NAME[=COMMAND]",
        "cbc, highs, scip or clasp; or a shell command with {graph} and {solution}, or with "
        "{model} and {answer}, and optionally {time_limit}",
        0, true, ready_solver_names()},
       {"model", "NAME", "structural (default), source, kernel or plain", 0, false, model_names()},
       {"model-format", "NAME", "of {model}: lp (default), mps, opb, pb24, wcnf or old-wcnf", 0,
        false, names_of(model_formats())},
       {"jobs", "N", "runs at once (default 1; with --slurm, as many as it allows)", 'j'},
       {"time-limit", "SECONDS", "for each run (default 60)"},
       {"memory-limit", "MB", "for all processes of a run together (default none)"},
       tolerance_flag(),
       {"max-edges", "N", "expand a block graph for a model up to this size (default 10 million)"},
       {"slurm", "", "submit the runs as job arrays, and wait"},
       {"partition", "NAME", "passed on to sbatch"},
       {"sbatch-option", "OPTION", "passed on to sbatch, as in --sbatch-option=--mem=4G", 0, true},
       {"array-size", "N", "the most runs in one array (default 1000, or the cluster's limit)"},
       {"result-wait", "SECONDS",
        "how long a result may take to show here after its job (default 60)"},
       output_flag("RESULTS", "the folder for results")},
      run};
}

Command run_task_command() {
  return {"run-task",
          {"TASK"},
          "run one task that 'run' has planned",
          "Runs one solver on one instance, for 'run' and its Slurm jobs.",
          {"results/tasks/0123456789abcdef"},
          {1, 1},
          {},
          run_one,
          {},
          true};
}

}  // namespace mfasp::cli
