// A corpus: instances/, answers/ and manifest.csv in one folder.
#pragma once

#include "experiments/corpus/item.hpp"
#include "models/formats/model_formats.hpp"

namespace mfasp {

struct BuildSummary {
  std::size_t instances = 0;
  /// Those that an earlier run had finished.
  std::size_t reused = 0;
  /// Those of an earlier spec, now in superseded/.
  std::size_t superseded = 0;
  std::uint64_t bytes = 0;
  /// From reading the files that the spec names, each once.
  std::vector<std::string> notices{};
  /// The weights and costs that those files lose, a sentence each.
  std::vector<std::string> ignored{};
};

/// Checks every entry and estimates the disk size, writing nothing.
[[nodiscard]] BuildSummary plan_corpus(const std::vector<Entry>& entries,
                                       std::uint64_t max_edges = default_max_edges);
BuildSummary build_corpus(const std::vector<Entry>& entries, const std::string& folder,
                          const Advance& advance, std::uint64_t max_edges = default_max_edges);

[[nodiscard]] const Columns& manifest_columns();
[[nodiscard]] std::vector<Row> read_manifest(const std::string& folder);
/// The values in a row's column `parameters`, as in {"n", "9"}. A file's name comes first.
[[nodiscard]] std::vector<std::pair<std::string, std::string>> parameters_of(const Row& instance);

/// Each finished instance has a receipt: its row of the manifest, and the hashes of its answers.
[[nodiscard]] std::string receipt_path(const std::string& folder, const std::string& name);
[[nodiscard]] std::vector<std::string> names_with_receipts(const std::string& folder);

/// One line for each damaged file.
[[nodiscard]] std::vector<std::string> check_corpus(const std::string& folder,
                                                    const Advance& advance);

// The models of a corpus's instances, beside its graphs or in a pack.

/// `record` is empty if the instance is no reduction. A block graph is expanded up to `max_edges`,
/// or else up to what fits a usual machine. Throws InputError if it has no such model.
[[nodiscard]] Model instance_model(const std::string& name, const std::string& graph,
                                   const std::string& record,
                                   std::optional<std::uint64_t> max_edges);

/// Which models to write: each of `names` in each of `formats`.
struct ModelChoice {
  std::vector<std::string> names;
  std::vector<std::string> formats;
  std::optional<std::uint64_t> max_edges{};
};

/// The model of a manifest's row. If it has none, a notice says why.
[[nodiscard]] std::optional<Model> model_of_row(const std::string& folder, const Row& instance,
                                                const std::string& name, const ModelChoice& choice,
                                                std::vector<std::string>& notices);

/// The manifest's optimum as a value of that model's objective. Empty if it is not known.
[[nodiscard]] std::string model_optimum(const std::string& model, const Row& instance);

/// As in "0123456789ab.structural.lp".
[[nodiscard]] std::string model_file_name(const std::string& graph, const std::string& model,
                                          const ModelFormat& format);

/// Writes the models beside each graph, and lists them in models.csv. Those that an earlier call
/// wrote are brought up to date. Returns a notice for what it had to leave out.
std::vector<std::string> write_models(const std::string& folder, const ModelChoice& choice,
                                      const Advance& advance);

/// The rows of models.csv, if there is one.
[[nodiscard]] std::vector<Row> listed_models(const std::string& folder);

struct Pack {
  /// Those of instances.csv, with the other columns of their instance's row in the manifest.
  std::vector<Row> rows;
  std::vector<std::string> notices;
};

/// Writes the models as a folder for a solver competition. `folder` must be new or empty.
Pack pack_corpus(const std::string& corpus, const ModelChoice& choice, const std::string& folder,
                 const Advance& advance);

/// The pack's README.md.
[[nodiscard]] std::string describe_pack(const Pack& pack, const ModelChoice& choice);

}  // namespace mfasp
