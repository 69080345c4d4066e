// mfasp run: solvers on a corpus. And mfasp run-task, which it starts for each run.
#include "cli/commands/run.hpp"

#include <signal.h>

#include <algorithm>
#include <csignal>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/progress_line.hpp"
#include "cli/signals.hpp"
#include "core/linux/process.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "experiments/run/attempt/run_task.hpp"
#include "experiments/run/plan.hpp"
#include "experiments/run/runner.hpp"
#include "experiments/run/solvers/choice.hpp"
#include "experiments/run/solvers/ready.hpp"
#include "io/text/json.hpp"
#include "mfasp/error.hpp"
#include "models/formats/model_formats.hpp"
#include "models/kinds/model_kinds.hpp"
#include "solver/solve.hpp"

namespace mfasp::cli {
namespace {

constexpr std::uint64_t most_jobs = 100'000;
constexpr std::uint64_t most_repeats = 10'000;

/// "500", "500M" and "2G", in megabytes.
std::uint64_t memory_limit(const Arguments& arguments) {
  constexpr std::uint64_t too_many = 1'000'000'000;
  constexpr std::uint64_t megabytes_per_gigabyte = 1024;

  const std::string given = lower_case(arguments.text("memory-limit", "0"));
  const std::size_t end = std::min(given.find_first_not_of("0123456789"), given.size());
  const std::uint64_t number = parse_unsigned(given.substr(0, end)).value_or(too_many);
  const std::string unit = given.substr(end);
  if (number < too_many && among(unit, {"", "m", "mb"})) return number;
  if (number < too_many && among(unit, {"g", "gb"})) return number * megabytes_per_gigabyte;
  throw InputError("--memory-limit takes megabytes, as in 500 or 2G, not " +
                   in_quotes(arguments.text("memory-limit")));
}

std::optional<SlurmOptions> slurm_options(const Arguments& arguments) {
  for (const char* flag : {"partition", "sbatch-option", "array-size", "result-wait"}) {
    if (arguments.has(flag) && !arguments.has("slurm")) {
      throw InputError(concat("--", flag, " needs --slurm"));
    }
  }
  if (!arguments.has("slurm")) return std::nullopt;

  SlurmOptions options{arguments.all("sbatch-option")};
  if (arguments.has("partition")) {
    options.sbatch_options.push_back("--partition=" + arguments.text("partition"));
  }
  options.array_size = arguments.whole("array-size", 1).value_or(options.array_size);
  options.result_wait = arguments.seconds("result-wait").value_or(options.result_wait);
  return options;
}

/// What is not given keeps the plan's default.
RunPlan plan_of(const Arguments& arguments) {
  RunPlan plan;
  plan.corpus = arguments.operands[0];
  plan.results = arguments.required("output");
  plan.program = own_program();
  plan.model = arguments.text("model", plan.model);
  choose("model", plan.model, model_names());
  plan.repeats = arguments.whole("repeats", 1, most_repeats).value_or(plan.repeats);

  const SolverChoice choice = choose_solvers({.program = plan.program,
                                              .algorithms = arguments.all("algorithm"),
                                              .others = arguments.all("solver"),
                                              .model = plan.model,
                                              .model_format = arguments.text("model-format", "lp"),
                                              .on_cluster = arguments.has("slurm"),
                                              .is_repeated = plan.repeats > 1});
  notify(choice.notices);
  plan.solvers = choice.solvers;

  plan.time_limit = arguments.seconds("time-limit").value_or(plan.time_limit);
  plan.memory_limit = memory_limit(arguments);
  plan.tolerance = tolerance_of(arguments);
  plan.max_edges = arguments.whole("max-edges");
  plan.jobs = static_cast<unsigned>(arguments.whole("jobs", 1, most_jobs).value_or(plan.jobs));
  plan.slurm = slurm_options(arguments);
  plan.stop = Stop(std::nullopt, &catch_termination());
  return plan;
}

void print_summary(const Arguments& arguments, const RunSummary& summary) {
  std::string runs = std::to_string(summary.runs);
  if (summary.reused > 0) runs += concat(", ", summary.reused, " finished earlier");
  std::vector<std::string> lines{row("runs", runs)};

  Json statuses = Json::object();
  for (const auto& [status, count] : summary.statuses) {
    statuses.set(status, count);
    lines.push_back(row("  " + status, std::to_string(count)));
  }
  lines.push_back(row("wrote", summary.table));

  answer(arguments,
         Json::object({{"runs", summary.runs}, {"reused", summary.reused}, {"statuses", statuses}}),
         lines);
}

Status run(const Arguments& arguments) {
  const RunPlan plan = plan_of(arguments);
  // Jobs on a cluster are meant to outlast a closed terminal.
  if (plan.slurm) std::signal(SIGHUP, SIG_IGN);

  ProgressLine progress("planning");
  const RunSummary summary = run_corpus(plan, [&](std::size_t finished, std::size_t total) {
    progress.show(finished, total, "runs");
  });

  notify(summary.warnings);
  print_summary(arguments, summary);
  if (summary.complete) return done;
  notify("some runs did not finish; the same command resumes them");
  return check_failed;
}

Status run_one(const Arguments& arguments) {
  const bool finished = run_task(std::filesystem::absolute(arguments.operands[0]));
  return finished ? done : check_failed;
}

}  // namespace

Command run_command() {
  return {
      "run",
      {"DIR [--algorithm A]... [--solver NAME[=COMMAND]]... [--jobs N] [--slurm] -o RESULTS"},
      "run solvers on a corpus and check their answers",
      "Runs each solver on each instance, verifies its answer, and writes RESULTS/results.csv. A "
      "solver's failure is a status there, not an error. The same command resumes an interrupted "
      "run, and the rows of other solvers are kept. One rule holds for all solvers: stop at the "
      "time limit. A command with {time_limit} is "
      "told the limit. Any other gets SIGTERM at the limit, if it handles that signal. Whatever "
      "still runs 2 s later gets SIGTERM, and after 2 s more SIGKILL. A run that ends after the "
      "limit is a timeout, but the answer that it wrote keeps its cost. That answer is marked "
      "as late if it comes over 1 s, and over 5%, after the limit.",
      {"corpus --algorithm auto --solver cbc --jobs 2 -o results"},
      {1, 1},
      {{"algorithm", "A", "a built-in algorithm, on one core (auto, if no --solver is given)", 0,
        true, algorithm_names()},
       {"solver", "NAME[=COMMAND]",
        "cbc, highs, scip or clasp; or a shell command with {graph} and {solution}, or with "
        "{model} and {answer}, and optionally {time_limit} and {seed}",
        0, true, ready_solver_names()},
       {"model", "NAME", "structural (default), roots, source, kernel or plain", 0, false,
        model_names()},
       {"model-format", "NAME", "of {model}: lp (default), mps, opb, pb24, wcnf or old-wcnf", 0,
        false, names_of(model_formats())},
       {"repeats", "N", "run each solver N times on each instance, with the {seed} 1 to N"},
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
