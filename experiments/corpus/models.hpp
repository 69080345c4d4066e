// The models of a corpus's instances.
#pragma once

#include "experiments/files.hpp"
#include "models/files.hpp"

namespace mfasp {

/// `record` is empty if the instance is no reduction. Throws InputError if it has no such model.
[[nodiscard]] Model instance_model(const std::string& name, const std::string& graph,
                                   const std::string& record);

/// As in "0123456789ab.structural.lp".
[[nodiscard]] std::string model_file_name(const std::string& graph, const std::string& model,
                                          const ModelFormat& format);

/// Writes each model in each format beside each graph, and lists them in models.csv with those that
/// an earlier call wrote. Returns a notice for what it had to leave out.
std::vector<std::string> write_models(const std::string& folder,
                                      const std::vector<std::string>& models,
                                      const std::vector<std::string>& formats,
                                      const Advance& advance);

/// The rows of models.csv, if there is one.
[[nodiscard]] std::vector<Row> listed_models(const std::string& folder);

}  // namespace mfasp
