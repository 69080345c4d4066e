#include "experiments/corpus/pack/pack.hpp"

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/advance.hpp"
#include "experiments/corpus/check.hpp"
#include "experiments/corpus/instance_model.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/corpus/pack/description.hpp"
#include "experiments/corpus/pack/listing.hpp"
#include "experiments/corpus/pack/names.hpp"
#include "experiments/corpus/pack/rebuilding_spec.hpp"
#include "experiments/corpus/pack/reference_values.hpp"
#include "experiments/corpus/parameter_list.hpp"
#include "experiments/folder_lock.hpp"
#include "experiments/sha256.hpp"
#include "io/bytes/output.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "models/answers/import_answer.hpp"
#include "models/answers/write_answer.hpp"
#include "models/formats/model_formats.hpp"
#include "models/model.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// Returns the solution's objective.
Fraction write_solution(const std::string& path, const ModelFormat& format, const Model& model,
                        const Values& values) {
  Output output(path);
  const Fraction objective = write_answer(output, format, model, values);
  output.commit();

  // Reading it back checks it against the model's rows.
  Input written(path);
  (void)import_answer(model, written);
  return objective;
}

/// Writes the model and its solution.
PackedModel pack_model(const std::string& folder, const std::string& name,
                       const CorpusInstance& instance, const ModelFormat& format,
                       const Model& model, const Values& values) {
  const std::string file_name = model_file_name(name, model.name, format);
  // These are what MIPLIB and the competitions use.
  const std::string file = concat("instances/", file_name, format.boolean ? ".xz" : ".gz");
  const std::string solution = concat("solutions/", file_name, ".sol");
  format.save(folder + '/' + file, model);
  const Fraction objective = write_solution(folder + '/' + solution, format, model, values);

  const FileSize size = size_in(format, model);
  return {.file = file,
          .solution = solution,
          .model = model.name,
          .format = format.name,
          .rows = size.rows,
          .columns = size.columns,
          .optimum = model_optimum(model.name, instance),
          .solution_value = objective,
          .instance = instance};
}

void write_checksums(const std::string& folder) {
  const std::set<fs::path> paths(fs::recursive_directory_iterator(folder), {});
  std::string lines;
  for (const fs::path& path : paths) {
    if (!fs::is_regular_file(path)) continue;
    lines += concat(sha256_of_file(path), "  ", path.lexically_relative(folder).string(), '\n');
  }
  write_file(folder + "/SHA256SUMS", lines);
}

std::vector<std::string> ignored_in(const std::vector<PackedModel>& models) {
  std::set<std::string> sentences;
  for (const PackedModel& model : models) {
    const std::optional<std::string> file = source_file_in(model.instance.parameters);
    if (file && !model.instance.ignored.empty()) {
      sentences.insert(*file + ": " + model.instance.ignored);
    }
  }
  return {sentences.begin(), sentences.end()};
}

}  // namespace

PackSummary pack_corpus(const std::string& corpus, const std::string& encoding,
                        const ModelChoice& choice, const std::string& folder,
                        const Advance& advance) {
  if (std::ranges::count(choice.names, "kernel") > 0) {
    throw InputError(
        "the kernel model is only what our own rules leave of an instance, and changes with them",
        "pack the structural, source or plain model");
  }
  const auto [manifest, damage] = check_corpus(corpus, encoding, advance);
  if (!damage.empty()) throw damage[0].advising("'mfasp corpus build' repairs the corpus");

  const FolderLock lock(folder);
  if (!fs::is_empty(folder)) {
    throw InputError("this holds files", "pack into a new or empty folder").at(folder);
  }
  make_directory(folder + "/instances");
  make_directory(folder + "/solutions");

  const std::vector<std::string> names = telling_names(manifest);
  std::vector<PackedModel> packed;
  std::vector<std::string> left_out;
  for (std::size_t at = 0; at < manifest.size(); ++at) {
    advance(at, manifest.size());
    for (const std::string& model_name : choice.names) {
      const std::optional<Model> model =
          model_if_any(model_name, corpus, manifest[at], choice.max_edges, left_out);
      if (!model) continue;

      const Values values = reference_values(*model, corpus, manifest[at]);
      for (const std::string& format_name : choice.formats) {
        const ModelFormat format = format_for(model_name, format_name);
        packed.push_back(pack_model(folder, names[at], manifest[at], format, *model, values));
      }
    }
  }
  if (packed.empty()) throw InputError("there is nothing to pack: " + join(left_out, "; "));

  write_pack_listing(folder, packed);
  write_file(folder + "/corpus.spec", rebuilding_spec(corpus, manifest));
  write_file(folder + "/README.md", describe_pack(packed, choice.names));
  write_checksums(folder);
  return {packed.size(), left_out, ignored_in(packed)};
}

}  // namespace mfasp
