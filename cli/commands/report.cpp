// mfasp report: the results of runs as one web page.
#include "cli/commands/report.hpp"

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "experiments/run/report/report.hpp"
#include "io/text/json.hpp"

namespace mfasp::cli {
namespace {

Status run(const Arguments& arguments) {
  ReportRequest request{.results = arguments.operands,
                        .encoding = arguments.text("encoding"),
                        .mixed_limits = arguments.has("mixed-limits")};
  const bool needs_folder = request.results.size() > 1;
  if (needs_folder || arguments.has("output")) request.folder = arguments.required("output");

  const WrittenReport report = write_results_report(request);
  notify(report.notices);
  answer(arguments, Json::object({{"report", report.path}}), {row("wrote", report.path)});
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
           {"mixed-limits", "", "compare folders even if their time or memory limits differ"},
           encoding_flag()},
          run};
}

}  // namespace mfasp::cli
