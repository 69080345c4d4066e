// A corpus as a folder that can be handed in to a solver competition.
#include "core/require.hpp"
#include "core/size.hpp"
#include "experiments/corpus/corpus.hpp"
#include "io/cells/markup.hpp"
#include "io/files.hpp"
#include "models/answers/import_answer.hpp"
#include "models/answers/write_answer.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/instance.hpp"

namespace mfasp {
namespace {

/// The line of a spec that builds this instance again.
std::string spec_line(const std::string& corpus, const Row& instance) {
  std::string line = instance["family"];
  const auto add = [&](const std::string& key, const std::string& value) {
    if (!value.empty()) line += concat(' ', key == "file" ? "" : key + '=', word_quoted(value));
  };
  for (const auto& [key, value] : parameters_of(instance)) add(key, value);
  for (const char* key : {"seed", "name", "credit"}) add(key, instance[key]);
  add("optimum", instance["stated_optimum"]);
  add("prove", read_row(receipt_path(corpus, fs::path(instance["file"]).stem()), corpus_version)
                   .value_or(Row())["prove"]);
  return line + '\n';
}

/// As in "steiner_n9_sparse_seed1". A name that the spec gives to one instance alone stands alone.
std::string telling_name(const Row& instance, const std::vector<Row>& manifest) {
  std::string name = instance["name"];
  if (name.empty() ||
      std::ranges::count(manifest, name, [](const Row& row) { return row["name"]; }) > 1) {
    if (name.empty() && instance["family"] != "file") name = instance["family"];
    for (const auto& [key, value] : parameters_of(instance)) {
      const std::string label = among(key, {"variant", "reduction", "form"}) ? "" : key;
      name += concat(name.empty() ? "" : "_",
                     key == "file" ? fs::path(value).stem().string() : label + value);
    }
    name += "_seed" + instance["seed"];
  }
  std::ranges::replace_if(
      name, [](unsigned char c) { return std::isalnum(c) == 0 && c != '_' && c != '.'; }, '-');
  return name;
}

/// The corpus's reference solution in the model's own variables.
Values reference_in(const Model& model, const std::string& corpus, const Row& instance) {
  Input solution(corpus + '/' + instance["solution"]);
  Input input(corpus + '/' + instance[model.name == "source" ? "record" : "file"]);
  const CheckOptions options{.max_edges = any_number_of_edges};
  if (model.name == "source")
    return values_of(
        model,
        valid_solution(solution, {.record = read_checked_record(input)}, options).cover->members);
  const CheckedSolution checked =
      valid_solution(solution, {.graph = read_any_graph(input)}, options);
  return values_of(model, checked.graph.expanded(any_number_of_edges).listed(),
                   listed_solution(checked.graph, checked.solution, any_number_of_edges));
}

/// Writes the model and its solution, and adds their columns to the row.
void write_pair(const std::string& folder, const std::string& name, const ModelFormat& format,
                const Model& model, const Values& values, Row& row) {
  const std::string stem = concat(name, '.', model.name, '.', format.extension);
  row.set("graph", row["file"]);
  // These are what MIPLIB and the competitions use.
  row.set("file", concat("instances/", stem, format.boolean ? ".xz" : ".gz"));
  row.set("solution", concat("solutions/", stem, ".sol"));
  format.save(folder + '/' + row["file"], model);
  Output answer(folder + '/' + row["solution"]);
  row.set("solution_value", to_string(write_answer(answer, format, model, values)));
  answer.commit();
  Input written(answer.path());
  (void)import_answer(model, written);

  const FileSize size = size_in(format, model);
  row.set("rows", std::to_string(size.rows));
  row.set("columns", std::to_string(size.columns));
  row.set("optimum", model_optimum(model.name, row));
  row.set("model", model.name);
  row.set("format", format.name);
}

void write_checksums(const std::string& folder) {
  const std::set<fs::path> paths(fs::recursive_directory_iterator(folder), {});
  std::string lines;
  for (const fs::path& path : paths) {
    if (fs::is_regular_file(path))
      lines += concat(sha256_of_file(path), "  ", path.lexically_relative(folder).string(), '\n');
  }
  write_file(folder + "/SHA256SUMS", lines);
}

}  // namespace

Pack pack_corpus(const std::string& corpus, const ModelChoice& choice, const std::string& folder,
                 const Advance& advance) {
  require(std::ranges::count(choice.names, "kernel") == 0,
          "the kernel model is only what our own rules leave of an instance, and changes with "
          "them; pack the structural, source or plain model");
  const std::vector<std::string> damage = check_corpus(corpus, advance);
  if (!damage.empty()) throw InputError(damage[0] + "; 'mfasp corpus build' repairs the corpus");
  const std::vector<Row> manifest = read_manifest(corpus);
  const FolderLock lock(folder);
  require(fs::is_empty(folder), folder + ": this holds files; pack into a new or empty folder");
  make_directory(folder + "/instances");
  make_directory(folder + "/solutions");

  Pack pack;
  std::string spec = "version 1\n";
  std::set<std::string> names;
  for (const Row& instance : manifest) {
    advance(names.size(), manifest.size());
    spec += spec_line(corpus, instance);
    std::string name = telling_name(instance, manifest);
    if (!names.insert(name).second)
      names.insert(name += '_' + fs::path(instance["file"]).stem().string());
    for (const std::string& model_name : choice.names) {
      const std::optional<Model> model =
          model_of_row(corpus, instance, model_name, choice, pack.notices);
      if (!model) continue;
      const Values values = reference_in(*model, corpus, instance);
      for (const std::string& format : choice.formats)
        write_pair(folder, name, format_for(model_name, format), *model, values,
                   pack.rows.emplace_back(instance));
    }
  }
  if (pack.rows.empty()) throw InputError("there is nothing to pack: " + join(pack.notices, "; "));

  write_table(folder + "/instances.csv",
              {"file", "solution", "optimum", "solution_value", "rows", "columns", "model",
               "format", "family", "parameters", "seed", "known_by", "proof", "ignored", "credit",
               "graph", "version"},
              pack.rows);
  write_file(folder + "/corpus.spec", spec);
  write_file(folder + "/README.md", describe_pack(pack, choice));
  write_checksums(folder);
  return pack;
}

}  // namespace mfasp
