// Keeping models beside the graphs of a corpus.
#pragma once

#include <string>
#include <vector>

#include "experiments/advance.hpp"
#include "experiments/corpus/instance_model.hpp"
#include "experiments/corpus/manifest.hpp"

namespace mfasp {

/// Writes the models, and lists them in models.csv. Those that an earlier call wrote are brought up
/// to date. Returns a notice for each that it had to leave out.
std::vector<std::string> write_models(const std::string& corpus,
                                      const std::vector<CorpusInstance>& manifest,
                                      const ModelChoice& choice, const Advance& advance);

}  // namespace mfasp
