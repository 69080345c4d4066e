#include "experiments/claims/reproduce.hpp"
#include "cli/command.hpp"
#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "experiments/claims/factors.hpp"
#include "io/detect/detect.hpp"

namespace mfasp::cli {
namespace {

std::vector<FactorSource> factor_sources(const Arguments& arguments, std::uint64_t seed) {
  if (!arguments.has("instances")) {
    if (!arguments.operands.empty())
      throw InputError("unexpected " + in_quotes(arguments.operands[0]) +
                       "; files follow --instances");
    return arguments.has("claim") || arguments.has("gap") ? std::vector<FactorSource>()
                                                          : generated_sources(seed);
  }
  std::vector<std::string> paths = arguments.all("instances");
  paths.insert(paths.end(), arguments.operands.begin(), arguments.operands.end());
  std::vector<FactorSource> sources;
  for (const std::string& path : paths) {
    Input input = open_input(arguments, path);
    const auto source = read_graph_or_sets(input, arguments.text("format"));
    tell_of(input);
    const auto* named = std::get_if<NamedGraph>(&source);
    const Recipe recipe =
        named != nullptr
            ? Recipe{Mkec{*named, arguments.whole("k", 1).value_or(
                                      std::min<std::size_t>(20, named->graph.edge_count()))}}
            : Recipe{SetCover{std::get<SetSystem>(source)}};
    (void)maps_for(recipe, path);
    sources.push_back({path, recipe});
  }
  return sources;
}

Source only_source(const Arguments& arguments, const Claim& claim) {
  const std::string path = arguments.text("source");
  if (claim.takes == Takes::nothing) {
    std::vector<Claim> able = claims();
    std::erase_if(able, [](const Claim& one) { return one.takes == Takes::nothing; });
    throw InputError(concat(
        claim.name,
        " draws its own instances, and takes no --source; these do: ", join(names_of(able), ", ")));
  }
  if (claim.takes == Takes::sets) {
    const SetSystem system = load_sets(arguments, path);
    (void)maps_for({SetCover{system}}, path);
    return {.n = system.element_count, .sets = system.sets};
  }
  const NamedGraph named = load_graph(arguments, path);
  Source source{named.graph.vertex_count(), named.graph.edges()};
  if (claim.takes == Takes::graph) return source;

  if (!arguments.has("k")) throw InputError(claim.name + " needs -k, the number of edges to span");
  source.k = static_cast<Index>(arguments.whole("k", 1, no_index).value_or(1));
  (void)maps_for({Mkec{named, source.k}}, path);
  return source;
}

/// Tests one claim on one source. Even a known misprint then makes the check fail.
Status replay(const Arguments& arguments, Settings settings) {
  if (arguments.all("claim").size() != 1 || !arguments.operands.empty())
    throw InputError("--source takes one file, and one --claim");
  const Claim claim = claims_named(arguments.all("claim")).front();
  settings.only = only_source(arguments, claim);
  Trial trial(claim, settings);
  claim.test(trial);

  const Finding& finding = trial.finding;
  const bool holds = finding.violations == 0;
  const std::string reason = holds ? "" : finding.witness.value().explanation;
  const std::string verdict =
      !holds                  ? " fails: " + reason
      : finding.instances > 0 ? " holds on this source"
                              : " says nothing of this source, which does not meet its conditions";
  answer(arguments,
         Json::object({{"claim", claim.name},
                       {"verdict", finding.verdict()},
                       {"holds", holds},
                       {"reason", holds ? Json() : Json(reason)}}),
         {claim.title + verdict});
  return holds ? done : check_failed;
}

Status run(const Arguments& arguments) {
  if (arguments.has("list")) {
    std::vector<std::string> lines;
    for (const Claim& claim : claims()) lines.push_back(row(claim.name, claim.title, 28));
    answer(arguments, Json::object({{"claims", names_of(claims())}}), lines);
    return done;
  }
  const Settings settings{.seed = arguments.whole("seed").value_or(1),
                          .thorough = arguments.has("thorough"),
                          .command = arguments.typed,
                          .interrupt = &interrupt_flag()};
  if (arguments.has("source")) return replay(arguments, settings);
  const std::vector<Claim> chosen = arguments.has("gap") && !arguments.has("claim")
                                        ? std::vector<Claim>()
                                        : claims_named(arguments.all("claim"));
  const std::string folder = arguments.required("output");
  const std::vector<FactorSource> sources = factor_sources(arguments, settings.seed);
  const FactorSettings factor_settings{settings.seed, settings.thorough ? 400U : 20U,
                                       arguments.seconds("time-limit").value_or(10),
                                       &interrupt_flag()};
  make_directory(folder);
  catch_termination();
  ProgressLine progress("checking");
  const auto counting = [&](const char* what) {
    return [&, what](std::size_t ended, std::size_t total) { progress.show(ended, total, what); };
  };
  const auto findings = test_claims(chosen, settings, counting("claims"));
  const auto factors = measure_factors(sources, factor_settings, counting("runs for the factors"));
  std::vector<Row> gap;
  if (arguments.has("gap") || !(arguments.has("claim") || arguments.has("instances")))
    gap = measure_gap(factor_settings, settings.thorough, counting("instances for Theorem 1"));
  notify(write_findings(findings, factors, gap, settings, folder));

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
  if (std::ranges::any_of(factors, [](const Row& one) { return one["holds"] != "true"; }))
    failed.emplace_back("factors");
  if (!factors.empty()) lines.push_back(factor_summary(factors));
  if (!gap.empty()) lines.push_back(gap_summary(gap));
  if (interrupt_flag()) lines.emplace_back("interrupted: only what had finished is kept");
  lines.push_back("wrote " + folder + "/report.html, its tables and its plots");
  answer(arguments,
         Json::object({{"claims", findings.size()},
                       {"failed", failed},
                       {"holds", failed.empty()},
                       {"interrupted", interrupt_flag().load()}}),
         lines);
  return failed.empty() ? done : check_failed;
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
      "statement that is wrong as printed gets two rows: one that fails, and a repaired one that "
      "holds. Two experiments follow. The first measures the reductions' approximation factors on "
      "larger sources, generated or your own. The second, for Theorem 1, measures how far each "
      "algorithm stays from a hidden solution. Exits 1 only if a claim that should hold fails. "
      "Ctrl-C keeps what has finished.",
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
