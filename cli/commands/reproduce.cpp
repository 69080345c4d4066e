// mfasp reproduce: which claims and experiments to run, and a line on each.
#include "cli/commands/reproduce.hpp"

#include <cstddef>
#include <string>
#include <vector>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/progress_line.hpp"
#include "cli/signals.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/experiment.hpp"
#include "experiments/claims/factors/report.hpp"
#include "experiments/claims/factors/sources.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/findings/report.hpp"
#include "experiments/claims/gap/report.hpp"
#include "experiments/claims/list.hpp"
#include "experiments/claims/reproduce.hpp"
#include "experiments/claims/trial.hpp"
#include "io/bytes/output.hpp"
#include "io/front_door/read_either.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/validate.hpp"

namespace mfasp::cli {
namespace {

/// Of the column of the claims' names.
constexpr std::size_t name_width = 28;

Status list_claims(const Arguments& arguments) {
  std::vector<std::string> lines;
  for (const Claim& claim : claims()) lines.push_back(row(claim.name, claim.title, name_width));
  answer(arguments, Json::object({{"claims", names_of(claims())}}), lines);
  return done;
}

ExperimentSettings settings_of(const Arguments& arguments) {
  ExperimentSettings settings{.thorough = arguments.has("thorough"),
                              .interrupt = &interrupt_flag()};
  settings.seed = arguments.whole("seed").value_or(settings.seed);
  settings.time_limit = arguments.seconds("time-limit").value_or(settings.time_limit);
  return settings;
}

/// Refuses, in the name of its file, a source that its reduction does not take.
void require_reducible(const Recipe& recipe, const std::string& path) {
  (void)maps_for(recipe, path);
}

Source only_source(const Arguments& arguments, const Claim& claim) {
  require_takes_source(claim);
  const std::string path = arguments.text("source");
  if (claim.takes == Takes::sets) {
    const SetSystem system = load_sets(arguments, path);
    require_reducible({SetCover{system}}, path);
    return {.n = system.element_count, .sets = system.sets};
  }

  const NamedGraph named = load_graph(arguments, path);
  Source source{named.graph.vertex_count(), named.graph.edges()};
  if (claim.takes == Takes::graph) return source;

  if (!arguments.has("k")) throw InputError(claim.name + " needs -k, the number of edges to span");
  source.k = static_cast<Index>(arguments.whole("k", 1, no_index).value_or(1));
  require_reducible({Mkec{named, source.k}}, path);
  return source;
}

std::string verdict_on_source(const Finding& finding) {
  if (finding.verdict() == ClaimVerdict::fails) {
    return " fails: " + finding.example.value().explanation;
  }
  if (finding.verdict() == ClaimVerdict::holds) return " holds on this source";
  return " says nothing of this source, which does not meet its conditions";
}

/// Even a known misprint then makes the check fail.
Status test_one_source(const Arguments& arguments) {
  const ExperimentSettings settings = settings_of(arguments);
  if (arguments.all("claim").size() != 1 || !arguments.operands.empty()) {
    throw InputError("--source takes one file, and one --claim");
  }
  const Claim claim = claims_named(arguments.all("claim")).front();

  const Finding finding = test_claim(claim, {.seed = settings.seed,
                                             .thorough = settings.thorough,
                                             .only = only_source(arguments, claim)});

  const bool fails = finding.verdict() == ClaimVerdict::fails;
  answer(arguments,
         Json::object({{"claim", claim.name},
                       {"verdict", name_of(finding.verdict())},
                       {"holds", !fails},
                       {"reason", fails ? Json(finding.example.value().explanation) : Json()}}),
         {claim.title + verdict_on_source(finding)});
  return fails ? check_failed : done;
}

std::vector<FactorSource> given_sources(const Arguments& arguments) {
  std::vector<std::string> paths = arguments.all("instances");
  paths.insert(paths.end(), arguments.operands.begin(), arguments.operands.end());

  std::vector<FactorSource> sources;
  for (const std::string& path : paths) {
    Input input = open_input(arguments, path);
    const auto instance = read_graph_or_sets(input, arguments.text("format"));
    tell_of(input);

    sources.push_back(factor_source(path, instance, arguments.whole("k", 1)));
    require_reducible(sources.back().recipe, path);
  }
  return sources;
}

/// Without --claim, --instances and --gap, everything runs.
ReproductionPlan plan_of(const Arguments& arguments) {
  const bool names_claims = arguments.has("claim");
  const bool names_instances = arguments.has("instances");
  const bool names_gap = arguments.has("gap");

  ReproductionPlan plan{settings_of(arguments)};
  if (names_claims || !names_gap) plan.claims = claims_named(arguments.all("claim"));

  if (names_instances) {
    plan.factor_sources = given_sources(arguments);
  } else if (!arguments.operands.empty()) {
    throw InputError("unexpected " + in_quotes(arguments.operands[0]), "files follow --instances");
  } else if (!names_claims && !names_gap) {
    plan.factor_sources = generated_sources(plan.settings.seed);
  }

  plan.measures_gap = names_gap || (!names_claims && !names_instances);
  return plan;
}

std::string line_of(const Finding& finding) {
  return concat(row(finding.claim.name, name_of(finding.verdict()), name_width), ": ",
                counted(finding.violations, "violation"), " in ",
                counted(finding.instances, "instance"),
                finding.open == 0 ? "" : concat(", but ", finding.open, " open"), ". ",
                finding.claim.title, finding.claim.is_misprint() ? "; known to be wrong" : "");
}

void print_summary(const Arguments& arguments, const Reproduction& found,
                   const std::string& folder) {
  const bool interrupted = found.settings.is_interrupted();
  std::vector<std::string> lines;
  for (const Finding& finding : found.findings) lines.push_back(line_of(finding));
  if (!found.factors.empty()) lines.push_back(factor_summary(found.factors));
  if (!found.gap.empty()) lines.push_back(gap_summary(found.gap));
  if (interrupted) {
    lines.emplace_back("no verdict, since the run was interrupted; what had finished is kept");
  }
  lines.push_back("wrote " + folder + "/report.html, its tables and its plots");

  const std::vector<std::string> failed = found.failed();
  answer(arguments,
         Json::object({{"claims", found.findings.size()},
                       {"failed", failed},
                       {"holds", failed.empty() && !interrupted},
                       {"interrupted", interrupted}}),
         lines);
}

Status run(const Arguments& arguments) {
  if (arguments.has("list")) return list_claims(arguments);
  if (arguments.has("source")) return test_one_source(arguments);

  const ReproductionPlan plan = plan_of(arguments);
  const std::string folder = arguments.required("output");
  make_directory(folder);
  catch_termination();

  ProgressLine progress("checking");
  const Reproduction found =
      reproduce(plan, [&](std::size_t finished, std::size_t total, const char* what) {
        progress.show(finished, total, what);
      });
  notify(write_findings(found, arguments.typed, folder));

  print_summary(arguments, found, folder);
  if (!found.failed().empty()) return check_failed;
  if (found.settings.is_interrupted()) exit_as_interrupted();
  return done;
}

}  // namespace

Command reproduce_command() {
  return {
      "reproduce",
      {"-o DIR [--thorough] [--seed SEED] [--claim NAME]...", "--instances FILE... [-k K] -o DIR",
       "--gap -o DIR", "--claim NAME --source FILE [-k K]", "--list"},
      "test every checkable statement of the paper",
      "Tests each statement of the paper on seeded instances, searches for bad cases, and draws "
      "the figures. Open DIR/report.html for the result; its tables are beside it as CSV. A "
      "statement that is wrong as printed gets two rows: one that fails, and our amendment, which "
      "holds. Two experiments follow. The first measures the reductions' approximation factors on "
      "larger sources, generated or your own. The second, for Theorem 1, measures how far each "
      "algorithm stays from a hidden solution. Exits 1 only if a claim that should hold fails. "
      "Ctrl-C keeps what has finished, and exits with 128 plus the signal's number.",
      {"--claim theorem-13 -o findings"},
      {0, 100000},
      Flags{output_flag("DIR", "the folder for the findings"),
            {"thorough", "", "more and larger instances"},
            {"seed", "SEED", "default 1"},
            {"claim", "NAME", "test only this claim", 0, true, names_of(claims())},
            {"source", "FILE", "test that claim on this source alone, and exit 1 if it fails"},
            {"instances", "FILE", "measure the factors on these graphs and set systems", 0, true},
            {"k", "K", "how many edges to span in those graphs (default 20, or all if fewer)"},
            {"time-limit", "SECONDS",
             "for each solver run in the experiments (default 10); that on Theorem 1 takes half of "
             "this, or six times as much with --thorough"},
            {"gap", "", "only the experiment on Theorem 1"},
            {"list", "", "name the claims"}} +
          input_flags(),
      run};
}

}  // namespace mfasp::cli
