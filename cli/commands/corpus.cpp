#include "experiments/corpus/corpus.hpp"
#include "cli/command.hpp"
#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "core/require.hpp"
#include "models/kinds/model_kinds.hpp"

namespace mfasp::cli {
namespace {

const std::vector<std::string> modes{"build", "check", "pack", "spec"};

std::string disk_size(std::uint64_t bytes) {
  return bytes < 1'000'000'000 ? fixed(static_cast<double>(bytes) / 1e6, 1) + " MB"
                               : fixed(static_cast<double>(bytes) / 1e9, 1) + " GB";
}

ModelChoice chosen_models(const Arguments& arguments, const char* usual_format) {
  ModelChoice choice{arguments.all("model"), arguments.all("model-format"),
                     arguments.whole("max-edges")};
  if (choice.names.empty() && arguments.operands[0] == "pack") choice.names = {"structural"};
  require(!choice.names.empty() || choice.formats.empty(), "--model-format needs --model");
  if (choice.formats.empty()) choice.formats = {usual_format};
  sort_unique(choice.names);
  sort_unique(choice.formats);
  for (const std::string& model : choice.names) {
    for (const std::string& format : choice.formats) (void)format_for(model, format);
  }
  return choice;
}

Status pack(const Arguments& arguments, const Advance& advance) {
  require(!arguments.has("dry-run"), "--dry-run is for 'corpus build'");
  const std::string folder = arguments.required("output");
  const Pack made =
      pack_corpus(arguments.operands[1], chosen_models(arguments, "mps"), folder, advance);
  notify(made.notices);
  std::vector<std::string> ignored;
  for (const Row& one : made.rows) {
    if (!one["ignored"].empty())
      ignored.push_back(parameters_of(one).at(0).second + ": " + one["ignored"]);
  }
  sort_unique(ignored);
  notify(ignored);
  answer(arguments,
         Json::object(
             {{"instances", made.rows.size()}, {"left_out", made.notices}, {"ignored", ignored}}),
         {row("packed", counted(made.rows.size(), "model")), row("wrote", folder + "/README.md")});
  return done;
}

Status build(const Arguments& arguments, const Advance& advance) {
  const std::vector<Entry> entries = load_spec(arguments.operands[1]);
  const bool dry = arguments.has("dry-run");
  const ModelChoice models = chosen_models(arguments, "lp");
  const BuildSummary summary =
      dry ? plan_corpus(entries, max_edges(arguments))
          : build_corpus(entries, arguments.required("output"), advance, max_edges(arguments));
  notify(summary.notices);
  if (!dry) notify(write_models(arguments.text("output"), models, advance));
  std::vector<std::string> lines{
      row("corpus", counted(summary.instances, "instance") + ", about " + disk_size(summary.bytes) +
                        (models.names.empty() ? "" : " without the models"))};
  if (summary.reused > 0) lines.push_back(row("already built", std::to_string(summary.reused)));
  if (summary.superseded > 0)
    notify("moved " + counted(summary.superseded, "instance") +
           " of an earlier spec to superseded/");
  if (!dry) lines.push_back(row("wrote", arguments.text("output") + "/manifest.csv"));
  answer(arguments,
         Json::object({{"instances", summary.instances},
                       {"bytes", summary.bytes},
                       {"reused", summary.reused},
                       {"ignored", summary.ignored}}),
         lines);
  return done;
}

Status run(const Arguments& arguments) {
  const std::string& mode = modes[choose("action", arguments.operands[0], modes)];
  const std::string& subject = arguments.operands[1];
  ProgressLine progress("planning");
  const Advance advance = [&](std::size_t finished, std::size_t total) {
    progress.show(finished, total, "instances");
  };
  if (mode == "build") return build(arguments, advance);
  if (mode == "pack") return pack(arguments, advance);
  if (mode == "spec") {
    choose("preset", subject, preset_names());
    write_file(arguments.text("output", "-"), preset_text(subject));
    return done;
  }
  const std::vector<std::string> damage = check_corpus(subject, advance);
  const std::size_t count = read_manifest(subject).size();
  answer(arguments,
         Json::object({{"instances", count}, {"intact", damage.empty()}, {"damaged", damage}}),
         damage.empty() ? std::vector{counted(count, "instance") + ", all intact"} : damage);
  return damage.empty() ? done : check_failed;
}

}  // namespace

Command corpus_command() {
  return {
      "corpus",
      {"build PRESET|SPEC [--dry-run] [--model NAME]... -o DIR", "check DIR",
       "pack CORPUS [--model NAME] [--model-format NAME] -o DIR", "spec PRESET"},
      "build, check or pack a benchmark corpus with known optima",
      "A corpus is a folder of graphs with known optima, to test solvers on. 'build' makes the "
      "graphs, their solutions and manifest.csv, and resumes if it was cut short. "
      "'check' exits 1 and names what is damaged. 'pack' writes the models, their solutions and a "
      "description into a folder for a competition. 'spec' prints the spec of a preset: " +
          join(preset_names(), ", ") +
          ". Each line of a spec has a family of 'generate --list', or 'file PATH', and then "
          "KEY=VALUE words, as in 'steiner n=9,15 seed=1..3'. Lists and ranges multiply. The keys "
          "are the family's parameters or the file's reading options, and seed, reduction (mkec, "
          "setcover or none), k, variant, copies, form (explicit or blocks), prove (seconds), "
          "name, credit and optimum (a published value).",
      {"build tiny -o corpus", "check corpus", "pack corpus --model-format wcnf -o submission"},
      {2, 2},
      {output_flag("DIR", "the folder to write"),
       {"dry-run", "", "only check the spec and estimate the disk size"},
       {"model", "NAME",
        "structural (the default of pack), source, plain or, for build, kernel; build writes it "
        "beside each graph",
        0, true, model_names()},
       {"model-format", "NAME",
        "lp (the default of build), mps (of pack), opb, pb24 (OPB with the header of the "
        "competitions since 2024), wcnf or old-wcnf",
        0, true, names_of(model_formats())},
       {"max-edges", "N",
        "refuse to build a graph of more edges (default 200 million), or to expand one for a model "
        "(default 10 million)"}},
      run,
      modes};
}

}  // namespace mfasp::cli
