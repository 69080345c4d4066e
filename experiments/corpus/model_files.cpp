#include "experiments/corpus/model_files.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "experiments/advance.hpp"
#include "experiments/corpus/instance_model.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/corpus/model_list.hpp"
#include "experiments/sha256.hpp"
#include "mfasp/error.hpp"
#include "models/formats/model_formats.hpp"
#include "models/model.hpp"

namespace mfasp {
namespace {

/// The formats in which one model is wanted, each with the hash of its file if it has been written.
using Hashes = std::map<std::string, std::string>;

struct Written {
  std::vector<ListedModel> models;
  std::vector<std::string> notices;
};

/// The model is built only if a file of it is missing or damaged, and then only once.
void write_formats(const std::string& corpus, const CorpusInstance& instance,
                   const std::string& name, const Hashes& hashes, const ModelChoice& choice,
                   Written& written) {
  std::optional<Model> model;
  bool tried = false;
  for (const auto& [format_name, hash] : hashes) {
    const ModelFormat format = format_for(name, format_name);
    const std::string file = "instances/" + model_file_name(instance.stem(), name, format);
    const std::string path = corpus + '/' + file;

    if (hash.empty() || hash != sha256_of_file(path)) {
      if (!tried) model = model_if_any(name, corpus, instance, choice.max_edges, written.notices);
      tried = true;
      if (!model) continue;
      format.save(path, *model);
    }
    written.models.push_back({.file = file,
                              .instance = instance.file,
                              .model = name,
                              .format = format.name,
                              .scale = model_scale(name),
                              .optimum = model_optimum(name, instance),
                              .sha256 = sha256_of_file(path)});
  }
}

}  // namespace

std::vector<std::string> write_models(const std::string& corpus,
                                      const std::vector<CorpusInstance>& manifest,
                                      const ModelChoice& choice, const Advance& advance) {
  // By the instance's file and the model's name.
  std::map<std::string, std::map<std::string, Hashes>> wanted;
  // The numbers of the list are written anew, so one that cannot be read does no harm.
  std::vector<InputError> harmless;
  for (const ListedModel& listed : read_model_list(corpus, &harmless)) {
    wanted[listed.instance][listed.model][listed.format] = listed.sha256;
  }

  Written written;
  for (std::size_t at = 0; at < manifest.size(); ++at) {
    advance(at, manifest.size());
    std::map<std::string, Hashes>& models = wanted[manifest[at].file];
    for (const std::string& name : choice.names) {
      for (const std::string& format : choice.formats) models[name].try_emplace(format);
    }
    for (const auto& [name, hashes] : models) {
      write_formats(corpus, manifest[at], name, hashes, choice, written);
    }
  }

  std::ranges::sort(written.models, {}, &ListedModel::file);
  write_model_list(corpus, written.models);
  return written.notices;
}

}  // namespace mfasp
