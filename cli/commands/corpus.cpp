// mfasp corpus: building, checking and packing a corpus, and printing a preset.
#include "cli/commands/corpus.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/progress_line.hpp"
#include "core/text.hpp"
#include "experiments/advance.hpp"
#include "experiments/corpus/build.hpp"
#include "experiments/corpus/check.hpp"
#include "experiments/corpus/instance_model.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/corpus/pack/pack.hpp"
#include "experiments/corpus/presets.hpp"
#include "experiments/corpus/spec.hpp"
#include "io/bytes/output.hpp"
#include "io/text/json.hpp"
#include "mfasp/error.hpp"
#include "models/formats/model_formats.hpp"
#include "models/kinds/model_kinds.hpp"

namespace mfasp::cli {
namespace {

enum class Action { build, check, pack, spec };
/// In the order of the enumeration.
const std::vector<std::string> action_names{"build", "check", "pack", "spec"};

std::string disk_size(std::uint64_t bytes) {
  const double megabytes = static_cast<double>(bytes) / 1e6;
  return megabytes < 1000 ? fixed(megabytes, 1) + " MB" : fixed(megabytes / 1000, 1) + " GB";
}

ModelChoice chosen_models(const Arguments& arguments, const ModelChoice& usual) {
  const bool has_model = arguments.has("model");
  const bool has_format = arguments.has("model-format");
  if (has_format && !has_model && usual.names.empty()) {
    throw InputError("--model-format needs --model");
  }
  return checked_choice({.names = has_model ? arguments.all("model") : usual.names,
                         .formats = has_format ? arguments.all("model-format") : usual.formats,
                         .max_edges = arguments.whole("max-edges")});
}

Status build(const Arguments& arguments, const Advance& advance) {
  const std::vector<Entry> entries = load_spec(arguments.operands[1], arguments.text("encoding"));
  const ModelChoice models = chosen_models(arguments, {.names = {}, .formats = {"lp"}});
  const bool dry = arguments.has("dry-run");
  const std::string folder = dry ? "" : arguments.required("output");
  const BuildSummary summary =
      dry ? plan_corpus(entries, max_edges(arguments))
          : build_corpus(entries, max_edges(arguments), models, folder, advance);

  notify(summary.notices);
  if (summary.too_cheap > 0) {
    notify(concat("left out ", counted(summary.too_cheap, "instance"),
                  " not known to reach min_cost"));
  }
  if (dry && std::ranges::any_of(entries, [](const Entry& entry) { return entry.min_cost > 0; })) {
    notify("a dry run solves nothing, so it also counts the instances below min_cost");
  }
  if (summary.superseded > 0) {
    notify(concat("moved ", counted(summary.superseded, "instance"),
                  " of an earlier spec to superseded/"));
  }

  std::string size = counted(summary.instances, "instance") + ", about " + disk_size(summary.bytes);
  if (!models.names.empty()) size += " without the models";
  std::vector<std::string> lines{row("corpus", size)};
  if (summary.reused > 0) lines.push_back(row("already built", std::to_string(summary.reused)));
  if (!dry) lines.push_back(row("wrote", manifest_path(folder)));
  answer(arguments,
         Json::object({{"instances", summary.instances},
                       {"bytes", summary.bytes},
                       {"reused", summary.reused},
                       {"below_min_cost", summary.too_cheap},
                       {"ignored", summary.ignored}}),
         lines);
  return done;
}

Status check(const Arguments& arguments, const Advance& advance) {
  const CheckedCorpus checked =
      check_corpus(arguments.operands[1], arguments.text("encoding"), advance);
  const std::size_t count = checked.manifest.size();
  const bool intact = checked.damage.empty();

  std::vector<std::string> damage;
  for (const InputError& error : checked.damage) damage.emplace_back(error.what());
  answer(arguments, Json::object({{"instances", count}, {"intact", intact}, {"damaged", damage}}),
         intact ? std::vector{counted(count, "instance") + ", all intact"} : damage);
  return intact ? done : check_failed;
}

Status pack(const Arguments& arguments, const Advance& advance) {
  if (arguments.has("dry-run")) throw InputError("--dry-run is for 'corpus build'");
  const std::string target = arguments.required("output");
  const PackRequest request{
      .corpus = arguments.operands[1],
      .encoding = arguments.text("encoding"),
      .choice = chosen_models(arguments, {.names = {"structural"}, .formats = {"mps"}}),
      .results = arguments.all("results"),
      .target = target};
  const PackSummary summary = pack_corpus(request, advance);

  notify(summary.left_out);
  notify(summary.ignored);
  answer(
      arguments,
      Json::object({{"instances", summary.models},
                    {"left_out", summary.left_out},
                    {"ignored", summary.ignored}}),
      {row("packed", counted(summary.models, "model")),
       row("wrote", summary.is_archive ? target : target + "/README.md"),
       row("still to add", "your names and address, and the description that the call asks for")});
  return done;
}

Status print_preset(const Arguments& arguments) {
  const std::string& name = arguments.operands[1];
  choose("preset", name, preset_names());
  write_file(arguments.text("output", "-"), preset_text(name));
  return done;
}

Status run(const Arguments& arguments) {
  const auto action = static_cast<Action>(choose("action", arguments.operands[0], action_names));
  if (action != Action::pack && arguments.has("results")) {
    throw InputError("--results is for 'corpus pack'");
  }
  ProgressLine progress("planning");
  const Advance advance = [&](std::size_t finished, std::size_t total) {
    progress.show(finished, total, "instances");
  };

  if (action == Action::build) return build(arguments, advance);
  if (action == Action::check) return check(arguments, advance);
  if (action == Action::pack) return pack(arguments, advance);
  return print_preset(arguments);
}

}  // namespace

Command corpus_command() {
  return {
      "corpus",
      {"build PRESET|SPEC [--dry-run] [--model NAME]... -o DIR", "check DIR",
       "pack CORPUS [--model NAME] [--model-format NAME] [--results DIR]... -o DIR|ARCHIVE",
       "spec PRESET"},
      "build, check or pack a benchmark corpus with known optima",
      "A corpus is a folder of graphs with known optima, to test solvers on. 'build' makes the "
      "graphs, their solutions and manifest.csv, and resumes if it was cut short. "
      "'check' exits 1 and names what is damaged. 'pack' writes the models, their solutions and a "
      "description into a folder for a competition, or into one archive if the name ends in .zip, "
      ".tar, .tar.gz or the like. 'spec' prints the spec of a preset: " +
          join(preset_names(), ", ") +
          ". Each line of a spec has a family of 'generate --list', or 'file PATH', and then "
          "KEY=VALUE words, as in 'steiner n=9,15 seed=1..3'. Lists and ranges multiply. The keys "
          "are the family's parameters or the file's reading options, and seed, reduction (mkec, "
          "setcover or none), k, variant, copies, form (explicit or blocks), prove (seconds), "
          "min_cost (leave out cheaper graphs), name, credit and optimum (a published value).",
      {"build tiny -o corpus", "check corpus",
       "pack corpus --model roots --model-format wcnf -o submission"},
      {2, 2},
      {output_flag("DIR", "the folder to write"),
       {"dry-run", "", "only check the spec and estimate the disk size"},
       {"model", "NAME",
        "roots (recommended), structural (the default of pack), source, plain or, for build, "
        "kernel; build writes it "
        "beside each graph",
        0, true, model_names()},
       {"model-format", "NAME",
        "lp (the default of build), mps (of pack), opb, pb24 (OPB with the header of the "
        "competitions since 2024), wcnf or old-wcnf",
        0, true, names_of(model_formats())},
       {"results", "DIR", "a folder of 'run', whose times go into a pack's description", 0, true},
       {"max-edges", "N",
        "refuse to build a graph of more edges (default 200 million), or to expand one for a model "
        "(default 10 million)"},
       encoding_flag()},
      run,
      action_names};
}

}  // namespace mfasp::cli
