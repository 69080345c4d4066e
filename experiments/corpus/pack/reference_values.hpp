// The solution that a corpus keeps for an instance, in the variables of one of its models.
#pragma once

#include <string>

#include "experiments/corpus/manifest.hpp"
#include "models/model.hpp"

namespace mfasp {

/// The corpus must have passed its check.
[[nodiscard]] Values reference_values(const Model& model, const std::string& corpus,
                                      const CorpusInstance& instance);

}  // namespace mfasp
