#include <filesystem>

#include "cli/commands/commands.hpp"
#include "cli/flags.hpp"
#include "experiments/run/runner.hpp"
#include "io/bytes/output.hpp"

namespace mfasp::cli {
namespace {

Status run(const Arguments& arguments) {
  const std::filesystem::path given = arguments.operands[0];
  const std::filesystem::path table =
      std::filesystem::is_directory(given) ? given / "results.csv" : given;
  const std::string folder =
      arguments.text("output", table.has_parent_path() ? table.parent_path().string() : ".");
  if (arguments.has("output")) make_directory(folder);
  notify(write_results_report(table, folder));
  answer(arguments, Json::object({{"report", folder + "/report.html"}}),
         {row("wrote", folder + "/report.html")});
  return done;
}

}  // namespace

Command report_command() {
  return {"report",
          {"RESULTS"},
          "turn the results of a run into one web page",
          "Reads results.csv and writes report.html: solved counts, a cactus plot, a performance "
          "profile, ratios to the optimum, and the failures. The plots need gnuplot, and are also "
          "saved as PDF under plots/.",
          {"results"},
          1,
          1,
          {output_flag("DIR", "write here instead of beside the results")},
          run};
}

}  // namespace mfasp::cli
