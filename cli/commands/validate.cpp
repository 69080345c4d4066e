#include <deque>
#include <filesystem>

#include "cli/command.hpp"
#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "core/linux/reaper.hpp"
#include "core/shell.hpp"
#include "core/stop.hpp"
#include "reductions/validation/builders.hpp"

namespace mfasp::cli {
namespace {

/// Hands sources from their reader to the engine. A pipe can keep the reader waiting for ever, so
/// it runs on a thread of its own, which nobody waits for.
class SourceStream {
 public:
  void read(const Arguments& arguments, const SourceProblem& problem) try {
    for (const std::string& path : arguments.all("sources")) {
      Input input = open_input(arguments, path);
      const auto add = [&](Source source) {
        notify(input.take_notices());
        push(std::move(source), std::exchange(input.ignored, {}));
      };
      if (problem.shape_name == "graph") {
        read_graphs(input, arguments.text("format"), [&](const NamedGraph& named) {
          add({named.graph.vertex_count(), named.graph.edges()});
        });
      } else {
        add(problem.read(input, arguments.text("format")));
      }
    }
    push(std::nullopt);
  } catch (...) {
    error_ = std::current_exception();
    push(std::nullopt);
  }

  std::optional<Source> pop(const Stop& stop) {
    std::unique_lock lock(mutex_);
    while (!changed_.wait_for(lock, std::chrono::milliseconds(20), [&] { return !due_.empty(); }))
      stop.throw_if_requested();
    const auto [source, dropped] = due_.front();
    add_ignored(dropped);
    if (!source && error_) std::rethrow_exception(error_);
    if (source) due_.pop_front();
    changed_.notify_all();
    return source;
  }

 private:
  void push(std::optional<Source> source, std::vector<std::string> dropped = {}) {
    constexpr std::size_t most_read_ahead = 256;
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return due_.size() < most_read_ahead; });
    due_.emplace_back(std::move(source), std::move(dropped));
    changed_.notify_all();
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  /// Each source with what its reader ignored. The end is marked by nothing, which stays.
  std::deque<std::pair<std::optional<Source>, std::vector<std::string>>> due_;
  std::exception_ptr error_;
};

ValidateOptions options_of(const Arguments& arguments, const SourceProblem& problem) {
  ValidateOptions options{
      .larger = arguments.whole("larger"),
      .seed = arguments.whole("seed").value_or(1),
      .threads = static_cast<unsigned>(arguments.whole("threads", 1, 4096).value_or(0)),
      .interrupt = &interrupt_flag()};
  options.case_seconds = arguments.seconds("case-limit").value_or(options.case_seconds);
  if (arguments.has("time-limit")) options.seconds = arguments.seconds("time-limit");
  if (const auto size = arguments.whole("up-to", 0, no_index))
    options.up_to = static_cast<Index>(*size);
  if (arguments.has("k") != (problem.takes_k && arguments.has("source")))
    throw InputError("-k goes with --source, for mkec; otherwise every k is tried");
  if (arguments.has("source") && arguments.has("sources"))
    throw InputError("give --source or --sources, not both");
  if (arguments.has("sources")) {
    const auto stream = std::make_shared<SourceStream>();
    std::thread(&SourceStream::read, stream, arguments, std::cref(problem)).detach();
    options.sources = [stream, stop = Stop(options.seconds, options.interrupt)] {
      return stream->pop(stop);
    };
  }
  if (!arguments.has("source")) return options;
  Input input = open_input(arguments, arguments.text("source"));
  Source& only = options.only.emplace(problem.read(input, arguments.text("format")));
  tell_of(input);
  only.k = static_cast<Index>(arguments.whole("k", 1, no_index).value_or(0));
  return options;
}

TimedBuilder builder_of(const Arguments& arguments, const SourceProblem& problem, double seconds) {
  if (!arguments.has("build")) {
    if (!among(problem.name, {"mkec", "setcover"}))
      throw InputError("no reduction from " + problem.name +
                       " is built in; give yours with --build");
    const Recipe recipe = problem.takes_k ? Recipe{Mkec()} : Recipe{SetCover()};
    return [build = built_in(with_options(arguments, recipe))](const Source& source, const Stop&) {
      return build(source);
    };
  }
  if (arguments.has("variant") || arguments.has("copies"))
    throw InputError(
        "--variant and --copies choose a built-in reduction, so neither goes with --build");
  const auto notice = [told = std::make_shared<std::atomic<bool>>()](const std::string& text) {
    if (!told->exchange(true)) notify(text + " (said only once)");
  };
  return by_command(problem, {arguments.text("build"), seconds, notice});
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
  if (to_string(wrong.original) != to_string(wrong.source))
    lines.push_back(row("shrunk from", to_string(wrong.original, 1)));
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
  const TimedBuilder build = builder_of(arguments, problem, options.case_seconds);
  if (arguments.has("output")) make_directory(arguments.text("output"));
  const Validation report = [&] {
    const Reaper reaper;
    catch_termination();
    ProgressLine progress("validating");
    options.progress = [&](std::size_t tried) { progress.show(counted(tried, "case")); };
    return run_validation(problem, build, options);
  }();
  if (report.cases == 0 && !report.interrupted) throw InputError(report.covered);

  Json answers = Json::object();
  for (const auto& [x, times] : report.answers) answers.set(to_string(x), times);
  Json fields = Json::object({{"holds", report.holds() && !report.interrupted},
                              {"cases", report.cases},
                              {"skipped", report.skipped},
                              {"open", report.open},
                              {"covered", report.covered},
                              {"answers", answers},
                              {"interrupted", report.interrupted}});
  std::vector<std::string> lines{row("covered", report.covered)};
  if (report.cases > 0) lines.push_back(row("answers", report.answered));
  if (report.counterexample) {
    describe(arguments, *report.counterexample, fields, lines);
  } else {
    fields.set("counterexample", Json());
    lines.push_back(row("reduction", report.interrupted
                                         ? "no verdict, since the run was interrupted"
                                         : concat("holds in ", counted(report.cases, "case"),
                                                  "; that is evidence, not a proof")));
  }
  answer(arguments, fields, lines);
  if (!report.holds()) return check_failed;
  if (!report.interrupted) return done;
  flush();
  std::_Exit(128 + interrupting_signal());
}

}  // namespace

Command validate_command() {
  return {
      "validate",
      {"mkec|setcover [--variant NAME] [--copies T]",
       "mkec|setcover|vertex-cover|sat --build COMMAND [--sources FILE] [-o DIR]"},
      "test a reduction, built in or your own, on every small source",
      "A reduction turns a source instance with optimum x into a graph, and claims what that graph "
      "costs to stabilize. This tests the claim on every small source, and then on larger random "
      "ones. For sat, x is the least number of clauses that stay false. COMMAND reads the file "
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
