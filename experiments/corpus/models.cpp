#include "core/require.hpp"
#include "experiments/corpus/corpus.hpp"
#include "io/files.hpp"
#include "io/stored/record_file.hpp"
#include "models/kinds/model_kinds.hpp"
#include "models/kinds/source.hpp"

namespace mfasp {
namespace {

/// A model takes about 100 bytes of memory for each edge of a block graph's expansion.
constexpr std::uint64_t most_expanded_edges = 10'000'000;

Amount scale_of(const std::string& model) { return model == "structural" ? 2 : 1; }

}  // namespace

Model instance_model(const std::string& name, const std::string& graph, const std::string& record,
                     std::optional<std::uint64_t> max_edges) {
  require(name != "source" || !record.empty(), "it is no reduction, and so has no source");
  Input input(name == "source" ? record : graph);
  if (name == "source") return source_model(read_record(input), ~std::uint64_t{0});
  return graph_model(name, read_any_graph(input), max_edges.value_or(most_expanded_edges));
}

std::optional<Model> model_of_row(const std::string& folder, const Row& instance,
                                  const std::string& name, const ModelChoice& choice,
                                  std::vector<std::string>& notices) try {
  const std::string record = instance["record"].empty() ? "" : folder + '/' + instance["record"];
  return instance_model(name, folder + '/' + instance["file"], record, choice.max_edges);
} catch (const InputError& error) {
  notices.push_back(concat(instance["file"], " gets no ", name, " model: ", error.what()));
  return std::nullopt;
}

std::string model_optimum(const std::string& model, const Row& instance) {
  if (model == "source") return instance["source_optimum"];
  const auto optimum = instance.number("optimum");
  return optimum ? to_string(*optimum * scale_of(model)) : "";
}

std::string model_file_name(const std::string& graph, const std::string& model,
                            const ModelFormat& format) {
  return concat(fs::path(graph).stem().string(), '.', model, '.', format.extension);
}

std::vector<Row> listed_models(const std::string& folder) {
  if (!fs::exists(folder + "/models.csv")) return {};
  return read_table(folder + "/models.csv", {"file", "instance", "sha256"}, corpus_version);
}

std::vector<std::string> write_models(const std::string& folder, const ModelChoice& choice,
                                      const Advance& advance) {
  const std::vector<Row> manifest = read_manifest(folder);
  // For each instance, its rows by model and format.
  std::map<std::string, std::map<std::pair<std::string, std::string>, Row>> listed;
  for (const Row& row : listed_models(folder))
    listed[row["instance"]][{row["model"], row["format"]}] = row;

  std::vector<std::string> notices;
  std::vector<Row> rows;
  for (std::size_t at = 0; at < manifest.size(); ++at) {
    advance(at, manifest.size());
    const Row& instance = manifest[at];
    auto& wanted = listed[instance["file"]];
    for (const std::string& name : choice.names) {
      for (const std::string& format : choice.formats) wanted.try_emplace({name, format});
    }
    std::string tried;
    std::optional<Model> model;
    for (auto& [kind, row] : wanted) {
      const std::string& name = kind.first;
      const ModelFormat format = format_for(name, kind.second);
      const std::string file = "instances/" + model_file_name(instance["file"], name, format);
      const std::string path = folder + '/' + file;
      if (row["sha256"].empty() || row["sha256"] != sha256_of_file(path)) {
        if (std::exchange(tried, name) != name)
          model = model_of_row(folder, instance, name, choice, notices);
        if (!model) continue;
        format.save(path, *model);
      }
      rows.push_back({{{"file", file},
                       {"instance", instance["file"]},
                       {"model", name},
                       {"format", format.name},
                       {"scale", std::to_string(scale_of(name))},
                       {"optimum", model_optimum(name, instance)},
                       {"sha256", sha256_of_file(path)},
                       {"version", std::to_string(corpus_version)}}});
    }
  }
  std::ranges::sort(rows, {}, [](const Row& row) { return row["file"]; });
  if (!rows.empty() || fs::exists(folder + "/models.csv")) {
    write_table(folder + "/models.csv",
                {"file", "instance", "model", "format", "scale", "optimum", "sha256", "version"},
                rows);
  }
  return notices;
}

}  // namespace mfasp
