#include "experiments/run/runner.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <cmath>
#include <csignal>
#include <fstream>

#include "core/linux/process.hpp"
#include "core/shell.hpp"
#include "core/temporary_folder.hpp"
#include "experiments/corpus/corpus.hpp"
#include "experiments/run/solvers.hpp"
#include "experiments/run/supervise.hpp"
#include "io/files.hpp"
#include "io/stored/save_solution.hpp"
#include "models/answers/import_answer.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/roundtrip.hpp"

namespace mfasp {
namespace {

/// A block graph's kernel takes long to build and its answer long to write, so each byte of the
/// graph adds this to a solver's grace.
constexpr double grace_per_byte = 1e-6;
/// A block graph is expanded up to here, for a solver that answers by vertices.
constexpr std::uint64_t most_expanded_edges = 50'000'000;

void conclude(Row& result, const char* status, const std::string& detail = {}) {
  result.set("status", status);
  result.set("detail", detail);
}

bool mentions(const Row& task, const char* field) {
  return task["command"].find(field) != std::string::npos;
}

/// As in "node7, AMD EPYC 7763".
std::string this_machine() {
  std::array<char, 256> host{};
  gethostname(host.data(), host.size() - 1);
  std::ifstream processors("/proc/cpuinfo");
  for (std::string line; std::getline(processors, line);) {
    if (line.starts_with("model name"))
      return concat(host.data(), ", ", trim(split(line, ':').back()));
  }
  return host.data();
}

/// Slurm and the kernel end a process with these two signals. A shell reports them above 128.
bool ended_by_scheduler(const Supervised& run) {
  const int signal = WIFSIGNALED(run.status) ? WTERMSIG(run.status) : WEXITSTATUS(run.status) - 128;
  return run.end == Supervised::End::exited && (signal == SIGKILL || signal == SIGTERM) &&
         (std::getenv("SLURM_JOB_ID") != nullptr || std::getenv("SLURM_ARRAY_TASK_ID") != nullptr);
}

/// A valid answer.
struct Answer {
  Fraction cost;
  bool claims_optimal = false;
  Fraction slack = 0;
  std::optional<std::size_t> cover_size{};
  /// Whether the reduction promises that the cover's ratio is at most twice the stabilizer's.
  bool promised = false;
};

/// Throws InputError with the reason if the answer is not valid.
Answer checked(const Row& task, AnyGraph graph, Input& input, const Fraction& tolerance) {
  Subject subject{.graph = std::move(graph)};
  if (!task["record"].empty() && fs::exists(task["record"])) {
    Input record(task["record"]);
    subject.record = read_checked_record(record);
  }
  const CheckedSolution found = check_solution(input, subject, {tolerance, most_expanded_edges});
  if (found.violation) throw InputError(*found.violation);
  Answer answer{found.cost(), found.claims_optimal, found.cost_slack};
  if (!found.cover) return answer;
  const Maps& maps = subject.record->maps;
  answer.cover_size = found.cover->members.size();
  const auto optimum = parse_unsigned(task["source_optimum"]);
  const auto f = optimum ? ratio(answer.cost, maps.cost_of(*optimum)) : std::nullopt;
  answer.promised = f && optimum && maps.promises_2f(*f, *optimum);
  return answer;
}

/// Sets the status that the answer deserves by itself.
void grade(const Row& task, const std::string& path, Row& result) {
  if (!fs::is_regular_file(path))
    return conclude(result, "invalid", "the solver wrote no solution");
  Input graph_input(task["graph"]);
  AnyGraph graph = read_any_graph(graph_input);
  const Fraction tolerance = task.number("tolerance").value_or(0);
  Answer answer;
  try {
    Input input(path);
    answer = checked(task, std::move(graph), input, tolerance);
  } catch (const InputError& error) {
    return conclude(result, "invalid", replace_all(error.what(), path, "solution"));
  }
  const auto set_ratio = [&](const char* column, const Fraction& value, const char* to) {
    const auto optimum = task.number(to);
    if (const auto over = optimum ? ratio(value, *optimum) : std::nullopt)
      result.set(column, to_decimal(*over));
  };
  const Fraction cost = answer.cost;
  result.set("cost", to_decimal(cost));
  result.set("claims_optimal", answer.claims_optimal ? "true" : "false");
  set_ratio("ratio", cost, "optimum");
  if (answer.cover_size) {
    result.set("cover_size", std::to_string(*answer.cover_size));
    set_ratio("cover_ratio", *answer.cover_size, "source_optimum");
    result.set("bound_applies", answer.promised ? "true" : "false");
  }

  const Fraction slack = answer.slack;
  const auto upper = task.number("upper_bound");
  const Fraction lower = task.number("lower_bound").value_or(0);
  if (cost + slack < lower)
    return conclude(result, "below-bound",
                    "the answer is valid, yet cheaper than the manifest's lower bound");
  if (!answer.claims_optimal) return conclude(result, "feasible");
  if (upper && cost - slack > *upper)
    return conclude(result, "false-claim",
                    "claimed optimal, but " + to_string(*upper) + " is attained");
  if (cost - slack <= lower || task["built_in"] == "true") return conclude(result, "optimal");
  conclude(result, "feasible",
           "claimed optimal, which the manifest can neither confirm nor refute");
}

/// The same for an answer to a model. It is turned into a solution, and graded as any other.
void grade_answer(const Row& task, const Model& model, const std::string& answer,
                  const std::string& solution, Row& result) {
  if (!fs::is_regular_file(answer))
    return conclude(result, "invalid", "the solver wrote no answer");
  std::optional<ImportedAnswer> found;
  try {
    Input input(answer);
    found = import_answer(model, input);
  } catch (const InputError& error) {
    return conclude(result, "invalid", replace_all(error.what(), answer, "answer"));
  }
  save_solution(solution, found->stabilizer, model.names, found->claims_optimal);
  grade(task, solution, result);

  // A quarter is more than a solver's rounding, and less than a step between costs.
  if (found->claims_optimal && found->stated_cost - found->cost >= Fraction(1, 4)) {
    conclude(result, "false-claim",
             concat("claimed optimal at ", to_string(found->stated_cost),
                    ", but its own answer leads to ", to_string(found->cost)));
  }
}

/// CBC may say so well before the limit, after a long preprocessing.
bool says_time_is_up(const std::string& answer) {
  std::ifstream file(answer);
  std::string status;
  std::getline(file, status);
  return status.starts_with("Stopped on time");
}

/// Overrules the status of the answer by how the run ended.
void weigh_ending(const Row& task, const Supervised& run, bool late, const std::string& said,
                  Row& result) {
  const int exit = WIFEXITED(run.status) ? WEXITSTATUS(run.status) : -1;
  // The competitions want 10, 20 and 30 for what was found, and clasp adds 1 if it was interrupted.
  const bool ended_well =
      exit == 0 || (!task["model"].empty() && exit >= 10 && exit <= 31 && exit % 10 <= 1);

  if (run.end == Supervised::End::memory) {
    conclude(result, "out-of-memory", concat("used over ", task["memory_limit"], " MB"));
  } else if (result["status"] == "false-claim") {
    return;
  } else if (run.end == Supervised::End::time || late) {
    conclude(result, "timeout",
             result["cost"].empty() ? "no valid answer by then"
                                    : "the cost is that of its best answer by then");
  } else if (task["built_in"] == "true" && exit == 2) {
    conclude(result, "refused", said);
  } else if (!ended_well) {
    conclude(result, "crash", describe_wait_status(run.status) + (said.empty() ? "" : ": " + said));
  }
}

/// A claim of optimality is a bound too. One that a known solution refutes is not recorded.
void record_bound(const Row& task, std::optional<Fraction> bound, Row& result) {
  if (result["status"] == "false-claim") return;
  if (result["claims_optimal"] == "true") return result.set("lower_bound", result["cost"]);
  if (!bound) return;
  const bool refuted = *bound > std::min(task.number("upper_bound").value_or(*bound),
                                         result.number("cost").value_or(*bound));
  if (!refuted) return result.set("lower_bound", to_decimal(*bound));
  result.set("detail", concat(result["detail"], result["detail"].empty() ? "" : "; ",
                              "it printed a lower bound of ", to_decimal(*bound),
                              ", but a cheaper solution is known"));
}

/// Runs the solver on `graph`, or on the task's model. It may write the files `solution` and
/// `answer`.
Supervised run_solver(const Row& task, const std::string& graph, const std::string& solution,
                      const std::string& answer, const std::string& stem) {
  const auto megabytes =
      static_cast<std::size_t>(task.number("memory_limit").value_or(0).numerator());
  RunLimits limits{.seconds = task.number("time_limit").value_or(0).approximate(),
                   .told = mentions(task, "{time_limit}") || mentions(task, "{whole_seconds}"),
                   .bytes = megabytes << 20};
  if (graph.ends_with(".blocks"))
    limits.grace += grace_per_byte * static_cast<double>(fs::file_size(graph));
  // The output may be the answer, which is shorter than its model.
  if (!task["model"].empty()) limits.output_bytes += fs::file_size(task["model_file"]);
  // Solvers such as SCIP part their commands at blanks and quotes, whatever the shell was told. So
  // a folder with such characters is reached through a link.
  std::optional<TemporaryFolder> links;
  const auto plain = [&](const fs::path& path) -> std::string {
    if (task["model"].empty() || shell_quoted(path.string()) == path) return path;
    const fs::path link = (links ? *links : links.emplace()).path() / path.parent_path().filename();
    fs::create_directory_symlink(path.parent_path(), link);
    return link / path.filename();
  };
  const std::string command = fill_in(
      task["command"], {{"graph", graph},
                        {"solution", solution},
                        {"model", plain(task["model_file"])},
                        {"answer", plain(answer)},
                        {"time_limit", task["time_limit"]},
                        {"whole_seconds", fixed(std::max(std::ceil(limits.seconds), 1.0), 0)}});
  return supervise(command, stem, limits);
}

/// Whether the solver answers a triangle in DIMACS, and fails on the same triangle in block form.
bool takes_no_blocks(const Row& task) {
  const auto answers = [&](const char* name, const char* text) {
    const TemporaryFolder folder;
    const std::string graph = folder.path() + '/' + name;
    write_file(graph, text);
    const Supervised run = run_solver(task, graph, graph + ".json", graph + ".sol", graph);
    return run.status == 0 && fs::exists(graph + ".json");
  };
  return !answers("triangle.blocks", "mfasp-blocks 1\nclass 1 1 3\nend\n") &&
         answers("triangle.col", "p edge 3 3\ne 1 2\ne 1 3\ne 2 3\n");
}

}  // namespace

Row killed(const std::string& detail) {
  return {{{"status", "killed"}, {"detail", detail}, {"version", std::to_string(results_version)}}};
}

bool has_final_result(const std::string& stem) {
  const std::optional<Row> result = read_row(result_path(stem), results_version);
  return result && (*result)["status"] != "killed";
}

bool run_task(const std::string& stem) {
  if (has_final_result(stem)) return true;
  const Row task =
      read_table(task_path(stem), {"command", "graph", "time_limit"}, results_version).at(0);
  // A solver from a killed attempt may still be writing, so each attempt has a file of its own.
  const std::string attempt = concat(stem, ".attempt-", getpid(), ".json");
  const std::string answer = concat(stem, ".attempt-", getpid(), ".sol");
  const auto discard = [&] {
    fs::remove(attempt);
    fs::remove(answer);
  };
  discard();
  fs::current_path(task["directory"]);
  const Supervised run = run_solver(task, task["graph"], attempt, answer, stem);
  if (run.end == Supervised::End::cancelled) {
    discard();
    return false;
  }

  if (ended_by_scheduler(run)) {
    discard();
    write_row(result_path(stem), killed("the solver " + describe_wait_status(run.status) +
                                        ", as when Slurm's memory or time runs out"));
    return true;
  }

  Row result{{{"seconds", fixed(run.seconds, 3)},
              {"cpu_seconds", fixed(run.cpu_seconds, 3)},
              {"machine", this_machine()},
              {"version", std::to_string(results_version)}}};
  const std::string log = stem + ".log";
  const bool on_graph = task["model"].empty();
  const std::optional<Model> model =
      on_graph ? std::nullopt
               : std::optional(instance_model(task["model"], task["graph"], task["record"],
                                              parse_unsigned(task["max_edges"])));
  if (!model || (mentions(task, "{solution}") && !mentions(task, "{answer}"))) {
    grade(task, attempt, result);
  } else {
    grade_answer(task, *model, mentions(task, "{answer}") ? answer : log, attempt, result);
  }
  const std::vector<std::string> errors = last_lines(stem + ".err");
  const std::vector<std::string> said = errors.empty() ? last_lines(log) : errors;
  const bool late = run.seconds >= std::stod(task["time_limit"]) || says_time_is_up(answer);
  weigh_ending(task, run, late, said.empty() ? "" : said.back(), result);
  const bool failed = among(result["status"], {"crash", "invalid"});
  if (failed && on_graph && task["graph"].ends_with(".blocks") && takes_no_blocks(task))
    conclude(result, "refused", "it takes no block graphs; " + result["detail"]);

  // A solver whose output is its answer has greeted there.
  const std::string& spoken = fs::file_size(log) == 0 ? answer : log;
  const std::optional<Fraction> bound = bound_in(spoken);
  record_bound(task, bound && model ? cost_bound(*model, *bound) : bound, result);
  if (const std::string version = version_in(spoken); !version.empty())
    result.set("solver_version", version);
  if (!among(result["status"], {"optimal", "feasible"})) result.set("stderr", join(errors, " | "));

  std::error_code absent;
  fs::rename(attempt, stem + ".solution.json", absent);
  fs::rename(answer, stem + ".sol", absent);
  write_row(result_path(stem), result);
  return true;
}

}  // namespace mfasp
