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
#include "mfasp/error.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp::cli {
namespace {

constexpr double default_seconds = 600;

Status run(const Arguments& arguments) {
  const std::string folder = arguments.required("output");
  if (folder == "-" || std::filesystem::is_regular_file(folder)) {
    throw InputError("a certificate is a folder", "choose another name").at(folder);
  }
  const double limit = arguments.seconds("time-limit").value_or(default_seconds);
  const std::string path = arguments.operands[0];
  if (const std::string record = path + ".reduction.json"; std::filesystem::exists(record)) {
    notify("a reduced graph is seldom within SCIP's reach; certify its record instead: " + record);
  }

  Input input = open_input(arguments, path);
  const bool is_record = holds_own_json(input);
  const auto certify = [&](const auto& instance) {
    tell_of(input);
    ProgressLine progress("solving");
    SolveOptions options{.time_limit = limit - seconds_since_start()};
    watch_over(options, progress);
    catch_termination();
    return make_certificate(instance, folder, options, ignored());
  };
  const auto read_graph = [&] { return read_any_graph(input, arguments.text("format")); };
  const Certified result = is_record
                               ? certify(load_record(input).record)
                               : certify(read_graph().expanded(max_edges(arguments)).listed());

  const bool certified = result.failure.empty();
  notify(result.failure);
  if (!certified && std::filesystem::exists(folder + "/check.py")) {
    notify(folder + " still holds the certificate of an earlier run");
  }
  const char* verdict = is_record ? ", certified, citing the reduction" : ", certified optimal";
  const std::vector<std::string> lines{
      row("cost", to_string(result.cost) + (certified ? verdict : ", not certified")),
      certified ? row("check it with", "python3 " + shell_quoted(folder + "/check.py"))
                : row("lower bound", to_string(result.lower_bound) + ", not checked")};
  Json fields = Json::object({{"certified", certified}, {"cost", result.cost}});
  fields.set("lower_bound", result.lower_bound);
  answer(arguments, fields, lines);
  return certified ? done : check_failed;
}

}  // namespace

Command certify_command() {
  return {"certify",
          {"GRAPH [--time-limit SECONDS] -o DIR", "RECORD [--time-limit SECONDS] -o DIR"},
          "write a proof of the optimum that others can check",
          "Solves the graph, and has SCIP 10 prove in exact arithmetic that no stabilizer is "
          "cheaper. Anyone can then check the folder with 'python3 DIR/check.py', without mfasp or "
          "SCIP. For a reduced graph, give the record that 'reduce' wrote: the source's optimum is "
          "then proved, and the reduction's theorem is cited. Exits 1 if there is no certificate.",
          {"network.col -o proof"},
          {1, 1},
          Flags{output_flag("DIR", "the folder to write; an earlier certificate there is replaced"),
                {"time-limit", "SECONDS", "then give up, and report the bound (default 600)"},
                max_edges_flag()} +
              input_flags(),
          run};
}

}  // namespace mfasp::cli
