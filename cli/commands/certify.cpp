#include "cli/commands/certify.hpp"

#include <filesystem>
#include <string>
#include <vector>

#include "certificates/certificate.hpp"
#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/progress_line.hpp"
#include "cli/signals.hpp"
#include "cli/solving.hpp"
#include "core/shell.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/stored/record_file.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/certify.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp::cli {
namespace {

constexpr double default_seconds = 600;

Status run(const Arguments& arguments) {
  const std::string folder = arguments.required("output");
  const double limit = arguments.seconds("time-limit").value_or(default_seconds);
  const std::string path = arguments.operands[0];
  Input input = open_input(arguments, path);
  const bool is_record = holds_own_json(input);
  const auto certify = [&](const auto& instance) {
    tell_of(input);
    ProgressLine progress("solving");
    SolveOptions watched;
    watch_over(watched, progress);
    catch_termination();
    return make_certificate(instance, folder,
                            {.time_limit = limit - seconds_since_start(),
                             .interrupt = watched.interrupt,
                             .progress = watched.progress,
                             .ignored = ignored()});
  };
  const auto read_graph = [&] { return read_any_graph(input, arguments.text("format")); };
  const Certified result = is_record ? certify(load_record(input).record)
                                     : certify(read_graph().expanded(max_edges(arguments)));

  const bool certified = result.certified;
  notify(result.failure);
  if (const std::string record = path + ".reduction.json";
      !certified && std::filesystem::exists(record)) {
    notify("if the graph is out of reach, certify its record instead: " + record);
  }
  if (!certified && std::filesystem::exists(folder + "/check.py")) {
    notify(folder + " still holds the certificate of an earlier run");
  }
  const char* verdict = is_record ? ", certified, citing the reduction" : ", certified optimal";
  const std::vector<std::string> lines{
      row("cost", to_string(result.cost) + (certified ? verdict : ", not certified")),
      certified ? row("check it with", "python3 -I " + shell_quoted(folder + "/check.py"))
                : row("lower bound", to_string(result.lower_bound) + ", not checked")};
  Json fields = Json::object({{"certified", certified}, {"cost", result.cost}});
  fields.set("lower_bound", result.lower_bound);
  fields.set("argument", certified ? Json(result.argument) : Json());
  answer(arguments, fields, lines);
  return certified ? done : check_failed;
}

}  // namespace

Command certify_command() {
  return {
      "certify",
      {"GRAPH [--time-limit SECONDS] -o DIR", "RECORD [--time-limit SECONDS] -o DIR"},
      "write a proof of the optimum that others can check",
      "Solves the graph, and proves that no stabilizer is cheaper. If no simple bound does that, "
      "it needs SCIP 10, which proves it in exact arithmetic. Anyone can then check the folder "
      "with 'python3 -I DIR/check.py', without mfasp or SCIP. A reduced graph is certified like "
      "any other. If it is too large, give the record that 'reduce' wrote: the source's optimum "
      "is then proved, and the reduction's theorem is cited. Exits 1 if there is no certificate.",
      {"network.col -o proof"},
      {1, 1},
      Flags{output_flag("DIR", "the folder to write; an earlier certificate there is replaced"),
            {"time-limit", "SECONDS", "then give up, and report the bound (default 600)"},
            max_edges_flag()} +
          input_flags(),
      run};
}

}  // namespace mfasp::cli
