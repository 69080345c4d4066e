// mfasp report: the results of runs as one web page, and as tables and figures for a paper.
#include "cli/commands/report.hpp"

#include <string>
#include <vector>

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

  std::vector<std::string> lines{row("wrote", report.path)};
  for (const std::string& table : report.tables) lines.push_back(row("wrote", table));
  answer(arguments,
         Json::object({{"report", report.path},
                       {"tables", report.tables},
                       {"complete", report.complete},
                       {"solvers", report.solvers}}),
         lines);
  return done;
}

}  // namespace

Command report_command() {
  return {"report",
          {"RESULTS", "RESULTS... -o DIR"},
          "turn the results of runs into tables and plots",
          "Reads results.csv and writes report.html. It ranks the solvers by their proofs and by "
          "the cost of their answers, checks the paper's factors, and plots time and cost. The "
          "summary is also saved as summary.csv and summary.tex. With -o, DIR gets the merged "
          "results.csv too. The plots need gnuplot, and are also saved as PDF under plots/.",
          {"results"},
          {1, 100'000},
          {output_flag("DIR", "write here instead of beside the results"),
           {"mixed-limits", "", "compare folders even if their time or memory limits differ"},
           encoding_flag()},
          run};
}

}  // namespace mfasp::cli
