#include "experiments/corpus/pack/pack.hpp"

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/temporary_folder.hpp"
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
#include "experiments/corpus/pack/solver_times.hpp"
#include "experiments/corpus/pack/unfinished.hpp"
#include "experiments/corpus/parameter_list.hpp"
#include "experiments/folder_lock.hpp"
#include "experiments/sha256.hpp"
#include "io/bytes/output.hpp"
#include "io/bytes/write_archive.hpp"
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

/// The paths of a model and its solution within a pack.
struct PackedPaths {
  std::string file;
  std::string solution;
};

PackedPaths paths_of(const std::string& name, const std::string& model, const ModelFormat& format) {
  const std::string file_name = model_file_name(name, model, format);
  // These are what MIPLIB and the competitions use.
  return {concat("instances/", file_name, format.boolean ? ".xz" : ".gz"),
          concat("solutions/", file_name, ".sol")};
}

std::set<std::string> planned_paths(const std::vector<std::string>& names,
                                    const ModelChoice& choice) {
  std::set<std::string> planned;
  for (const std::string& name : names) {
    for (const std::string& model : choice.names) {
      for (const std::string& format : choice.formats) {
        const PackedPaths paths = paths_of(name, model, format_for(model, format));
        planned.insert({paths.file, paths.solution});
      }
    }
  }
  return planned;
}

/// Writes the model and its solution.
PackedModel pack_model(const std::string& folder, const std::string& name,
                       const CorpusInstance& instance, const ModelFormat& format,
                       const Model& model, const Values& values) {
  const auto [file, solution] = paths_of(name, model.name, format);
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
  write_file(folder + '/' + checksums_name, lines);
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

PackSummary pack_into(const std::string& folder, const PackRequest& request,
                      const std::vector<CorpusInstance>& manifest, const Advance& advance) {
  const std::string& corpus = request.corpus;
  const ModelChoice& choice = request.choice;
  const std::vector<std::string> names = telling_names(manifest);
  const std::string times = solver_times(request.results, request.encoding, manifest, names);

  const FolderLock lock(folder);
  clear_unfinished_pack(folder, planned_paths(names, choice));
  make_directory(folder + "/instances");
  make_directory(folder + "/solutions");

  std::vector<PackedModel> packed;
  std::vector<std::string> left_out;
  for (std::size_t at = 0; at < manifest.size(); ++at) {
    advance(at, manifest.size());
    for (const std::string& model_name : choice.names) {
      std::optional<Model> model =
          model_if_any(model_name, corpus, manifest[at], choice.max_edges, left_out);
      if (!model) continue;
      model->instance = concat(names[at], '.', model_name);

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
  write_file(folder + "/README.md", describe_pack(packed, choice.names, times));
  write_checksums(folder);
  return {packed.size(), left_out, ignored_in(packed)};
}

}  // namespace

PackSummary pack_corpus(const PackRequest& request, const Advance& advance) {
  if (std::ranges::count(request.choice.names, "kernel") > 0) {
    throw InputError(
        "the kernel model is only what our own rules leave of an instance, and changes with them",
        "pack the structural, roots, source or plain model");
  }
  const auto [manifest, damage] = check_corpus(request.corpus, request.encoding, advance);
  if (!damage.empty()) throw damage[0].advising("'mfasp corpus build' repairs the corpus");

  const bool is_folder = archive_stem(request.target).empty() || fs::is_directory(request.target);
  if (is_folder) return pack_into(request.target, request, manifest, advance);

  Output archive(request.target);
  const TemporaryFolder folder;
  PackSummary summary = pack_into(folder.path(), request, manifest, advance);
  write_archive(archive, folder.path());
  summary.is_archive = true;
  return summary;
}

}  // namespace mfasp
