// A corpus as a folder that can be handed in to a solver competition.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "experiments/advance.hpp"
#include "experiments/corpus/instance_model.hpp"

namespace mfasp {

struct PackSummary {
  std::size_t models = 0;
  /// A notice for each model that an instance does not have.
  std::vector<std::string> left_out;
  /// The weights and costs that the packed instances have lost, a sentence for each file.
  std::vector<std::string> ignored;
};

/// `folder` must be new or empty. `encoding` is that of the corpus's manifest.
PackSummary pack_corpus(const std::string& corpus, const std::string& encoding,
                        const ModelChoice& choice, const std::string& folder,
                        const Advance& advance);

}  // namespace mfasp
