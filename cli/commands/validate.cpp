#include <filesystem>

#include "cli/commands/commands.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "core/shell.hpp"
#include "experiments/run/supervise.hpp"
#include "validation/builders.hpp"

namespace mfasp::cli {
namespace {

constexpr double default_case_seconds = 10;

ValidateOptions options_of(const Arguments& arguments, const SourceProblem& problem) {
  ValidateOptions options{
      .larger = arguments.whole("larger"),
      .case_seconds = arguments.seconds("case-limit").value_or(default_case_seconds),
      .seed = arguments.whole("seed").value_or(1),
      .threads = static_cast<unsigned>(arguments.whole("threads", 1, 4096).value_or(0)),
      .interrupt = &interrupt_flag()};
  if (arguments.has("time-limit")) options.seconds = arguments.seconds("time-limit");
  if (const auto size = arguments.whole("up-to", 0, no_index))
    options.up_to = static_cast<Index>(*size);
  if (arguments.has("k") != (problem.takes_k && arguments.has("source")))
    throw InputError("-k goes with --source, for mkec; otherwise every k is tried");
  if (!arguments.has("source")) return options;
  Input input = open_input(arguments, arguments.text("source"));
  Source& only = options.only.emplace(problem.read(input, arguments.text("format")));
  tell_of(input);
  only.k = static_cast<Index>(arguments.whole("k", 1, no_index).value_or(0));
  return options;
}

Builder builder_of(const Arguments& arguments, const SourceProblem& problem, double seconds) {
  if (!arguments.has("build")) {
    if (problem.name == "vertex-cover")
      throw InputError("no reduction from vertex-cover is built in; give yours with --build");
    return built_in(with_options(arguments, problem.takes_k ? Recipe{Mkec()} : Recipe{SetCover()}));
  }
  if (arguments.has("variant") || arguments.has("copies"))
    throw InputError(
        "--variant and --copies choose a built-in reduction, so neither goes with --build");
  const auto notice = [told = std::make_shared<std::atomic<bool>>()](const std::string& text) {
    if (!told->exchange(true)) notify(text + " (said only once)");
  };
  return by_command(problem, {arguments.text("build"), seconds, &interrupt_flag(), notice});
}

/// Without -o, a new folder.
std::string folder_of(const Arguments& arguments) {
  std::string folder = arguments.text("output", "counterexample");
  for (int next = 2; !arguments.has("output") && std::filesystem::exists(folder); ++next)
    folder = concat("counterexample-", next);
  return folder;
}

void describe(const Arguments& arguments, const Counterexample& wrong, Json& fields,
              std::vector<std::string>& lines) {
  std::string command = "mfasp validate " + arguments.operands[0];
  for (const char* flag : {"variant", "copies", "build", "case-limit"}) {
    if (arguments.has(flag))
      command += concat(" --", flag, ' ', shell_quoted(arguments.text(flag)));
  }
  const CounterexampleFiles files =
      save(arguments.operands[0], wrong, folder_of(arguments), command);
  fields.set("counterexample",
             Json::object({{"source", files.source},
                           {"k", wrong.source.k > 0 ? Json(wrong.source.k) : Json()},
                           {"expected", decimal(wrong.expected)},
                           {"found", decimal(wrong.found)},
                           {"least", wrong.least},
                           {"graph", files.graph},
                           {"solution", files.solution},
                           {"drawing", files.drawing},
                           {"replay", files.replay}}));
  lines.push_back(row("source", to_string(wrong.source, 1) +
                                    (wrong.least ? "; no deletion keeps the failure" : "")));
  lines.push_back(row("wrote", concat(files.source, ", ", files.graph, ", ", files.solution,
                                      files.drawing ? ", " + *files.drawing : "")));
  lines.push_back(row("replay", files.replay));
  lines.push_back(row("reduction", "FAILS: " + wrong.reason));
}

Status run(const Arguments& arguments) {
  const SourceProblem& problem = source_problem(arguments.operands[0]);
  ValidateOptions options = options_of(arguments, problem);
  const Builder build = builder_of(arguments, problem, options.case_seconds);
  if (arguments.has("output")) make_directory(arguments.text("output"));
  const Validation report = [&] {
    const Reaper reaper;
    catch_interrupt();
    catch_termination();
    ProgressLine progress("validating");
    options.progress = [&](std::size_t tried) { progress.show(counted(tried, "case")); };
    return validate(problem.name, build, options);
  }();

  Json fields = Json::object({{"holds", report.holds()},
                              {"cases", report.cases},
                              {"skipped", report.skipped},
                              {"open", report.open},
                              {"covered", report.covered},
                              {"interrupted", report.interrupted}});
  std::vector<std::string> lines{
      row(report.interrupted ? "interrupted after" : "tried", report.covered)};
  if (report.counterexample) {
    describe(arguments, *report.counterexample, fields, lines);
  } else {
    fields.set("counterexample", Json());
    lines.push_back(row("reduction", concat("holds in ", counted(report.cases, "case"),
                                            "; that is evidence, not a proof")));
  }
  answer(arguments, fields, lines);
  return report.holds() ? done : check_failed;
}

}  // namespace

Command validate_command() {
  return {
      "validate",
      {"mkec|setcover [--variant NAME] [--copies T]",
       "mkec|setcover|vertex-cover --build COMMAND [-o DIR]"},
      "test a reduction, built in or your own, on every small source",
      "Compares the claimed optimum with an exact one, on every small source up to isomorphism and "
      "then on larger ones. COMMAND reads {source} (DIMACS or .hgr) and {k}, writes {graph} "
      "(DIMACS or block form), and prints two numbers b and s, which claim the optimum b + s x for "
      "a source whose optimum is x; or it prints skip. Exits 1 with a least counterexample if the "
      "claim fails, and 2 if COMMAND misbehaves or no case is decided.",
      {"mkec --variant repaired --copies 1",
       "vertex-cover --build 'python3 mine.py {source} {graph}' -o out"},
      1,
      1,
      Flags{{"build", "COMMAND", "your own reduction, for the shell"}} + variant_flags() +
          Flags{{"time-limit", "SECONDS", "for all cases (default 30)"},
                {"case-limit", "SECONDS",
                 "for COMMAND and for each optimum of one case (default 10)"},
                {"up-to", "SIZE", "list sources up to so many vertices, or sets and elements"},
                {"larger", "N", "try at most so many larger sources"},
                {"seed", "SEED", "decides the larger sources (default 1)"},
                {"threads", "N", "how many cores to use (default all)"},
                {"source", "FILE", "try this source alone"},
                {"k", "K", "its k, for mkec"},
                output_flag("DIR", "the folder for a counterexample (default a new one here)")} +
          input_flags(),
      run,
      names_of(source_problems())};
}

}  // namespace mfasp::cli
