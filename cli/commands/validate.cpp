// mfasp validate: the options of a validation, and its report.
#include "cli/commands/validate.hpp"

#include <cstddef>
#include <cstdint>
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
#include "core/index.hpp"
#include "core/linux/reaper.hpp"
#include "core/shell.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/build_command.hpp"
#include "reductions/validation/built_in.hpp"
#include "reductions/validation/counterexample.hpp"
#include "reductions/validation/decide.hpp"
#include "reductions/validation/engine.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/list.hpp"
#include "reductions/validation/source_stream.hpp"

namespace mfasp::cli {
namespace {

constexpr std::uint64_t most_threads = 4096;

SourceFiles source_files(const Arguments& arguments) {
  return {.paths = arguments.all("sources"),
          .format = arguments.text("format"),
          .open = [arguments](const std::string& path) { return open_input(arguments, path); },
          .tell_notices = [](const std::vector<std::string>& notices) { notify(notices); },
          .tell_ignored = add_ignored};
}

Source only_source(const Arguments& arguments, const SourceProblem& problem) {
  Input input = open_input(arguments, arguments.text("source"));
  Source source = problem.read(input, arguments.text("format"));
  tell_of(input);

  source.k = static_cast<Index>(arguments.whole("k", 1, no_index).value_or(0));
  return source;
}

ValidateOptions options_of(const Arguments& arguments, const SourceProblem& problem) {
  ValidateOptions options{
      .larger = arguments.whole("larger"),
      .seed = arguments.whole("seed").value_or(1),
      .threads = static_cast<unsigned>(arguments.whole("threads", 1, most_threads).value_or(0)),
      .interrupt = &interrupt_flag(),
      .degenerate = arguments.has("degenerate")};
  options.case_seconds = arguments.seconds("case-limit").value_or(options.case_seconds);
  if (arguments.has("time-limit")) options.seconds = arguments.seconds("time-limit");
  if (const auto size = arguments.whole("up-to", 0, no_index)) {
    options.up_to = static_cast<Index>(*size);
  }

  if (arguments.has("k") != (problem.takes_k && arguments.has("source"))) {
    throw InputError("-k goes with --source, for mkec", "otherwise every k is tried");
  }
  if (arguments.has("source") && arguments.has("sources")) {
    throw InputError("give --source or --sources, not both");
  }

  if (arguments.has("sources")) {
    const Stop stop(options.seconds, options.interrupt);
    options.sources = stream_sources(problem, source_files(arguments), stop);
  }
  if (arguments.has("source")) options.only = only_source(arguments, problem);
  return options;
}

TimedBuilder builder_of(const Arguments& arguments, const SourceProblem& problem, double seconds) {
  if (!arguments.has("build")) return built_in(with_options(arguments, built_in_recipe(problem)));

  if (arguments.has("variant") || arguments.has("copies")) {
    throw InputError(
        "--variant and --copies choose a built-in reduction, so neither goes with --build");
  }
  const auto notice = [](const std::string& text) { notify(text); };
  return by_command(problem, {arguments.text("build"), seconds, notice});
}

Validation validate_with_progress(const SourceProblem& problem, const TimedBuilder& build,
                                  ValidateOptions options) {
  const Reaper reaper;
  catch_termination();

  ProgressLine progress("validating");
  options.progress = [&](std::size_t tried) { progress.show(counted(tried, "case")); };
  return run_validation(problem, build, options);
}

/// This command with the options that state its claim, and none that choose its cases.
std::string command_for_replay(const Arguments& arguments) {
  std::string command = "mfasp validate " + arguments.operands[0];
  for (const char* flag : {"variant", "copies", "build", "case-limit"}) {
    if (!arguments.has(flag)) continue;
    command += concat(" --", flag, ' ', shell_quoted(arguments.text(flag)));
  }
  return command;
}

Json fields_of(const Validation& report) {
  Json answers = Json::object();
  for (const auto& [x, times] : report.answers) answers.set(to_string(x), times);

  return Json::object({{"holds", report.holds() && !report.interrupted},
                       {"cases", report.cases},
                       {"skipped", report.skipped},
                       {"open", report.open},
                       {"covered", report.covered},
                       {"answers", answers},
                       {"interrupted", report.interrupted}});
}

Json fields_of(const Counterexample& wrong, const CounterexampleFiles& files) {
  return Json::object({{"source", files.source},
                       {"k", wrong.source.k > 0 ? Json(wrong.source.k) : Json()},
                       {"expected", decimal(wrong.expected)},
                       {"found", decimal(wrong.found)},
                       {"least", wrong.least},
                       {"graph", files.graph},
                       {"solution", files.solution},
                       {"drawing", files.drawing},
                       {"replay", files.replay}});
}

void add_lines(const Counterexample& wrong, const CounterexampleFiles& files,
               std::vector<std::string>& lines) {
  if (to_string(wrong.original) != to_string(wrong.source)) {
    lines.push_back(row("shrunk from", to_string(wrong.original, 1)));
  }
  const char* const least = wrong.least ? "; no deletion keeps the failure" : "";
  lines.push_back(row("source", to_string(wrong.source, 1) + least));

  std::vector<std::string> written{files.source, files.graph, files.solution};
  if (files.drawing) written.push_back(*files.drawing);
  lines.push_back(row("wrote", join(written, ", ")));
  lines.push_back(row("replay", files.replay));
}

std::string verdict_of(const Validation& report) {
  if (report.counterexample) return "FAILS: " + report.counterexample->reason;
  if (report.interrupted) return "no verdict, since the run was interrupted";

  const std::string open =
      report.open == 0 ? "" : ", but a time limit left " + counted(report.open, "case") + " open";
  return concat("holds in ", counted(report.cases, "case"), open,
                "; that is evidence, not a proof");
}

void save_and_print(const Arguments& arguments, const Validation& report) {
  Json fields = fields_of(report);
  std::vector<std::string> lines{row("covered", report.covered)};
  if (report.cases > 0) lines.push_back(row("answers", report.answered));

  if (const auto& wrong = report.counterexample) {
    const std::string folder =
        arguments.has("output") ? arguments.text("output") : unused_counterexample_folder();
    const CounterexampleFiles files =
        save(arguments.operands[0], *wrong, folder, command_for_replay(arguments));
    fields.set("counterexample", fields_of(*wrong, files));
    add_lines(*wrong, files, lines);
  } else {
    fields.set("counterexample", Json());
  }

  lines.push_back(row("reduction", verdict_of(report)));
  answer(arguments, fields, lines);
}

Status run(const Arguments& arguments) {
  const SourceProblem& problem = source_problem(arguments.operands[0]);
  const ValidateOptions options = options_of(arguments, problem);
  const TimedBuilder build = builder_of(arguments, problem, options.case_seconds);
  if (arguments.has("output")) make_directory(arguments.text("output"));

  const Validation report = validate_with_progress(problem, build, options);
  if (report.cases == 0 && !report.interrupted) throw InputError(report.covered);
  save_and_print(arguments, report);

  if (!report.holds()) return check_failed;
  if (report.interrupted) exit_as_interrupted();
  return done;
}

}  // namespace

Command validate_command() {
  return {
      "validate",
      {"mkec|setcover [--variant NAME] [--copies T]",
       "mkec|setcover|vertex-cover|sat --build COMMAND [--sources FILE] [-o DIR]"},
      "test a reduction, built in or your own, on every small source",
      "A reduction turns a source instance with optimum x into a graph, and claims what that graph "
      "costs to stabilize. This tests the claim on every small source, and then on larger ones of "
      "several kinds. For sat, x is the least number of clauses that stay false. COMMAND reads the "
      "file "
      "{source}, and for mkec the number {k}. It writes the file {graph} in DIMACS or block form. "
      "It prints two numbers 'b s' to claim the cost b + s x, '<= b s' or '>= b s' to claim a "
      "bound, or 'skip'. The exit status is 1 if there is a counterexample, 2 if COMMAND "
      "misbehaves or no case is decided, and 128 plus the number of a signal that ends the run.",
      {"mkec --variant repaired --copies 1",
       "vertex-cover --build 'python3 mine.py {source} {graph}' -o out"},
      {1, 1},
      Flags{{"build", "COMMAND", "your own reduction, for the shell"}} + variant_flags() +
          Flags{{"time-limit", "SECONDS",
                 "for all cases (default 30); shrinking a counterexample may take as long again, "
                 "or 10 s"},
                {"case-limit", "SECONDS",
                 "for COMMAND and for each optimum of one case (default 10)"},
                {"up-to", "SIZE",
                 "the largest small source, in vertices, sets and elements, or variables and "
                 "clauses"},
                {"larger", "N", "try at most so many larger sources"},
                {"degenerate", "",
                 "for sat: also try formulas that repeat literals or clauses, or hold x and not x "
                 "in one clause"},
                {"seed", "SEED", "decides the numberings and the larger sources (default 1)"},
                {"threads", "N", "how many cores to use (default all)"},
                {"sources", "FILE",
                 "try these sources in place of ours, such as a graph6 stream; - is standard input",
                 0, true},
                {"source", "FILE", "try this source alone"},
                {"k", "K", "its k, for mkec"},
                output_flag("DIR", "the folder for a counterexample (default a new one here)")} +
          input_flags(),
      run,
      names_of(source_problems())};
}

}  // namespace mfasp::cli
