// Making a corpus from the entries of a spec.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "experiments/advance.hpp"
#include "experiments/corpus/instance_model.hpp"
#include "experiments/corpus/spec.hpp"

namespace mfasp {

struct BuildSummary {
  std::size_t instances = 0;
  /// Those that an earlier run had finished.
  std::size_t reused = 0;
  /// Entries that are not among the instances, since they may cost less than their min_cost.
  std::size_t too_cheap = 0;
  /// Those of an earlier spec, now in superseded/.
  std::size_t superseded = 0;
  /// An estimate, without the models.
  std::uint64_t bytes = 0;
  /// From reading the files that the spec names, each once, and for each model that was left out.
  std::vector<std::string> notices{};
  /// The weights and costs that those files lose, a sentence each.
  std::vector<std::string> ignored{};
};

/// Checks every entry and estimates the disk size, writing nothing. It solves no instance, and so
/// counts those below their min_cost too.
[[nodiscard]] BuildSummary plan_corpus(const std::vector<Entry>& entries, std::uint64_t max_edges);

/// Writes the instances, the manifest and the models. What an earlier call finished is kept.
BuildSummary build_corpus(const std::vector<Entry>& entries, std::uint64_t max_edges,
                          const ModelChoice& models, const std::string& corpus,
                          const Advance& advance);

}  // namespace mfasp
