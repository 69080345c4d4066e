#include "experiments/claims/reproduce.hpp"
#include "cli/commands/commands.hpp"
#include "cli/flags.hpp"
#include "io/output.hpp"

namespace mfasp::cli {
namespace {

Status run(const Arguments& arguments) {
  if (arguments.has("list")) {
    std::vector<std::string> lines;
    for (const Claim& claim : claims()) lines.push_back(row(claim.name, claim.title, 28));
    answer(arguments, Json::object({{"claims", names_of(claims())}}), lines);
    return done;
  }
  const Settings settings{.seed = arguments.whole("seed").value_or(1),
                          .thorough = arguments.has("thorough")};
  const std::vector<Claim> chosen = claims_named(arguments.all("claim"));
  const std::string folder = arguments.required("output");
  make_directory(folder);
  ProgressLine progress("checking");
  const std::vector<Finding> findings = test_claims(
      chosen, settings,
      [&](std::size_t finished, std::size_t total) { progress.show(finished, total, "claims"); });
  notify(write_findings(findings, settings, folder));

  std::vector<std::string> lines;
  std::vector<std::string> failed;
  for (const Finding& finding : findings) {
    const std::string& name = finding.claim.name;
    lines.push_back(concat(row(name, finding.verdict(), 28), ": ",
                           counted(finding.violations, "violation"), " in ",
                           counted(finding.instances, "instance"),
                           finding.claim.misprinted ? " (as printed; known to be wrong)" : ""));
    if (finding.alarming()) failed.push_back(name);
  }
  lines.push_back("wrote " + folder + "/report.html and claims.csv");
  answer(arguments,
         Json::object({{"claims", findings.size()}, {"failed", failed}, {"holds", failed.empty()}}),
         lines);
  return failed.empty() ? done : check_failed;
}

}  // namespace

Command reproduce_command() {
  return {"reproduce",
          {"-o DIR [--thorough] [--seed SEED] [--claim NAME]...", "--list"},
          "test every checkable statement of the paper",
          "Tests the paper's statements on seeded instances and searches for bad cases. Writes "
          "claims.csv, measurements.csv, witnesses/, plots/ and report.html. Statements that are "
          "wrong as printed get one row that fails and one, repaired, that holds. Exits 1 only if "
          "a claim that should hold fails.",
          {"--claim theorem-13 -o findings"},
          0,
          0,
          {output_flag("DIR", "the folder for the findings"),
           {"thorough", "", "twenty times as many instances"},
           {"seed", "SEED", "default 1"},
           {"claim", "NAME", "test only this claim", 0, true, names_of(claims())},
           {"list", "", "name the claims"}},
          run};
}

}  // namespace mfasp::cli
