#include "experiments/corpus/corpus.hpp"

#include "cli/commands/commands.hpp"
#include "cli/flags.hpp"
#include "experiments/corpus/models.hpp"

namespace mfasp::cli {
namespace {

const std::vector<std::string> modes{"build", "check", "spec"};

std::string disk_size(std::uint64_t bytes) {
  return bytes < 1'000'000'000 ? fixed(static_cast<double>(bytes) / 1e6, 1) + " MB"
                               : fixed(static_cast<double>(bytes) / 1e9, 1) + " GB";
}

Status build(const Arguments& arguments, const Advance& advance) {
  const std::vector<Entry> entries = load_spec(arguments.operands[1]);
  const bool dry = arguments.has("dry-run");
  const std::vector<std::string> models = arguments.all("model");
  const auto formats = arguments.has("model-format") ? arguments.all("model-format")
                                                     : std::vector<std::string>{"lp"};
  require(!models.empty() || !arguments.has("model-format"), "--model-format needs --model");
  for (const std::string& model : models) {
    for (const std::string& format : formats) (void)format_for(model, format);
  }
  const BuildSummary summary =
      dry ? plan_corpus(entries, max_edges(arguments))
          : build_corpus(entries, arguments.required("output"), advance, max_edges(arguments));
  notify(summary.notices);
  if (!dry) notify(write_models(arguments.text("output"), models, formats, advance));
  std::vector<std::string> lines{row("corpus", counted(summary.instances, "instance") + ", about " +
                                                   disk_size(summary.bytes) +
                                                   (models.empty() ? "" : " without the models"))};
  if (summary.reused > 0) lines.push_back(row("already built", std::to_string(summary.reused)));
  if (summary.superseded > 0)
    notify("moved " + counted(summary.superseded, "instance") +
           " of an earlier spec to superseded/");
  if (!dry) lines.push_back(row("wrote", arguments.text("output") + "/manifest.csv"));
  answer(
      arguments,
      Json::object(
          {{"instances", summary.instances}, {"bytes", summary.bytes}, {"reused", summary.reused}}),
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
  return {"corpus",
          {"build PRESET|SPEC [--dry-run] [--model NAME]... -o DIR", "check DIR", "spec PRESET"},
          "build or check a benchmark corpus with known optima",
          "'build' makes shuffled instances, their answers and manifest.csv from a spec file or a "
          "preset (" +
              join(preset_names(), ", ") +
              "), and resumes if it was cut short. 'check' verifies hashes "
              "and certificates, and exits 1 naming what is damaged. 'spec' prints a preset to "
              "start from.",
          {"build tiny -o corpus", "check corpus"},
          2,
          2,
          {output_flag("DIR", "the corpus folder"),
           {"dry-run", "", "only check the spec and estimate the disk size"},
           {"model", "NAME", "also write this model beside each graph, and list it in models.csv",
            0, true, model_names()},
           {"model-format", "NAME", "lp (default), mps, opb, wcnf or old-wcnf", 0, true,
            names_of(model_formats())},
           max_edges_flag()},
          run,
          modes};
}

}  // namespace mfasp::cli
