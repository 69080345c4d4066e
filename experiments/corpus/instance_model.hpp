// The models of a corpus's instance, for models beside the graphs, for packs and for runs.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "experiments/corpus/manifest.hpp"
#include "mfasp/fraction.hpp"
#include "models/formats/model_formats.hpp"
#include "models/model.hpp"

namespace mfasp {

/// Which models to write: each of `names` in each of `formats`.
struct ModelChoice {
  std::vector<std::string> names;
  std::vector<std::string> formats;
  /// See instance_model().
  std::optional<std::uint64_t> max_edges{};
};

/// The same in ascending order and without repeats. Throws InputError if one of the formats cannot
/// hold one of the models.
[[nodiscard]] ModelChoice checked_choice(ModelChoice choice);

/// `record` is empty if the instance is no reduction. A block graph is expanded up to `max_edges`,
/// or else up to what fits a usual machine. Throws InputError if it has no such model.
[[nodiscard]] Model instance_model(const std::string& name, const std::string& graph,
                                   const std::string& record,
                                   std::optional<std::uint64_t> max_edges);

/// The same for a row of the manifest. If it has no such model, a notice says why.
[[nodiscard]] std::optional<Model> model_if_any(const std::string& name, const std::string& corpus,
                                                const CorpusInstance& instance,
                                                std::optional<std::uint64_t> max_edges,
                                                std::vector<std::string>& notices);

/// The optimum of that model's objective is this many times that of its problem.
[[nodiscard]] std::uint64_t model_scale(const std::string& model);
/// The manifest's optimum as a value of that model's objective, if it is known.
[[nodiscard]] std::optional<Fraction> model_optimum(const std::string& model,
                                                    const CorpusInstance& instance);

/// As in "0123456789ab.structural.lp".
[[nodiscard]] std::string model_file_name(const std::string& stem, const std::string& model,
                                          const ModelFormat& format);

}  // namespace mfasp
