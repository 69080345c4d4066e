#include "cli/command.hpp"
#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "experiments/run/runner.hpp"

namespace mfasp::cli {
namespace {

Status run(const Arguments& arguments) {
  std::vector<std::string> tables;
  for (const fs::path given : arguments.operands)
    tables.push_back(fs::is_directory(given) ? given / "results.csv" : given);
  const std::string beside = fs::path(tables[0]).parent_path();
  const std::string folder = tables.size() > 1
                                 ? arguments.required("output")
                                 : arguments.text("output", beside.empty() ? "." : beside);
  Merged merged = merge_results(tables, arguments.has("mixed-limits"));
  notify(merged.notices);
  make_directory(folder);
  notify(write_results_report(std::move(merged.rows), folder));
  answer(arguments, Json::object({{"report", folder + "/report.html"}}),
         {row("wrote", folder + "/report.html")});
  return done;
}

}  // namespace

Command report_command() {
  return {"report",
          {"RESULTS", "RESULTS... -o DIR"},
          "turn the results of runs into one web page",
          "Reads results.csv and writes report.html: how many optima each solver proved and found, "
          "its PAR2 score, geometric mean time and final gap, plots of time and cost, and the "
          "failures. The plots need gnuplot, and are also saved as PDF under plots/.",
          {"results"},
          {1, 100'000},
          {output_flag("DIR", "write here instead of beside the results"),
           {"mixed-limits", "", "compare folders even if their time or memory limits differ"}},
          run};
}

}  // namespace mfasp::cli
