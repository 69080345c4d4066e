// The section of a pack's README that tells how long solvers took on its instances.
#pragma once

#include <string>
#include <vector>

#include "experiments/corpus/manifest.hpp"

namespace mfasp {

/// `results` are folders of `run`, or their tables. Without any, the section is empty. `names` has
/// the pack's name for each instance. Throws InputError if a table has no run on this corpus.
[[nodiscard]] std::string solver_times(const std::vector<std::string>& results,
                                       const std::string& encoding,
                                       const std::vector<CorpusInstance>& manifest,
                                       const std::vector<std::string>& names);

}  // namespace mfasp
