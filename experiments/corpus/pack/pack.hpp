// A corpus as a folder or an archive that can be handed in to a solver competition.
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
  bool is_archive = false;
};

struct PackRequest {
  std::string corpus;
  /// Of the corpus's manifest, and of the tables of results.
  std::string encoding;
  ModelChoice choice;
  /// Folders of `run`, whose times the README gives.
  std::vector<std::string> results;
  /// An archive, if its name says so. Otherwise a folder that is new or empty, or in which the same
  /// pack was cut off.
  std::string target;
};

PackSummary pack_corpus(const PackRequest& request, const Advance& advance);

}  // namespace mfasp
