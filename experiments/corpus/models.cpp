#include "experiments/corpus/models.hpp"

#include <filesystem>

#include "experiments/corpus/corpus.hpp"
#include "io/graph_file.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// A model takes about 100 bytes of memory for each edge of a block graph's expansion.
constexpr std::uint64_t most_expanded_edges = 10'000'000;

/// The manifest's optimum, as the model's objective.
std::string as_objective(const Model& model, const Row& instance) {
  if (model.cost_at) return instance["source_optimum"];
  const auto optimum = instance.number("optimum");
  return optimum ? to_string(*optimum * model.scale) : "";
}

}  // namespace

Model instance_model(const std::string& name, const std::string& graph, const std::string& record) {
  require(name != "source" || !record.empty(), "it is no reduction, and so has no source");
  Input input(name == "source" ? record : graph);
  if (name == "source") return source_model(read_record(input), ~std::uint64_t{0});
  return graph_model(name, read_any_graph(input), most_expanded_edges);
}

std::string model_file_name(const std::string& graph, const std::string& model,
                            const ModelFormat& format) {
  return concat(fs::path(graph).stem().string(), '.', model, '.', format.extension);
}

std::vector<Row> listed_models(const std::string& folder) {
  if (!fs::exists(folder + "/models.csv")) return {};
  return read_table(folder + "/models.csv", {"file", "instance", "sha256"}, corpus_version);
}

std::vector<std::string> write_models(const std::string& folder,
                                      const std::vector<std::string>& models,
                                      const std::vector<std::string>& formats,
                                      const Advance& advance) {
  const std::vector<Row> manifest = read_manifest(folder);
  std::map<std::string, Row> listed;
  for (const Row& row : listed_models(folder)) {
    if (fs::exists(folder + '/' + row["instance"])) listed[row["file"]] = row;
  }
  std::vector<std::string> notices;
  const auto write = [&](const Row& instance, const std::string& name) {
    std::optional<Model> model;
    for (const std::string& format_name : formats) {
      const ModelFormat& format = format_for(name, format_name);
      const std::string file = "instances/" + model_file_name(instance["file"], name, format);
      const std::string path = folder + '/' + file;
      if (listed.contains(file) && listed[file]["sha256"] == sha256_of_file(path)) continue;
      try {
        const std::string record =
            instance["record"].empty() ? "" : folder + '/' + instance["record"];
        if (!model) model = instance_model(name, folder + '/' + instance["file"], record);
      } catch (const InputError& error) {
        return notices.push_back(
            concat(instance["file"], " gets no ", name, " model: ", error.what()));
      }
      Output output(path);
      format.write(output, *model);
      output.commit();
      listed[file] = {{{"file", file},
                       {"instance", instance["file"]},
                       {"model", name},
                       {"format", format.name},
                       {"scale", std::to_string(model->scale)},
                       {"optimum", as_objective(*model, instance)},
                       {"sha256", sha256_of_file(path)},
                       {"version", std::to_string(corpus_version)}}};
    }
  };
  for (std::size_t at = 0; at < manifest.size(); ++at) {
    advance(at, manifest.size());
    for (const std::string& name : models) write(manifest[at], name);
  }

  std::vector<Row> rows;
  rows.reserve(listed.size());
  for (const auto& [file, row] : listed) rows.push_back(row);
  if (!rows.empty() || fs::exists(folder + "/models.csv")) {
    write_table(folder + "/models.csv",
                {"file", "instance", "model", "format", "scale", "optimum", "sha256", "version"},
                rows);
  }
  return notices;
}

}  // namespace mfasp
