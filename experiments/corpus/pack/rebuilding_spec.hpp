// The way back from a corpus to a spec, so that a pack can say how its graphs are made.
#pragma once

#include <string>
#include <vector>

#include "experiments/corpus/manifest.hpp"

namespace mfasp {

/// The text of a spec that builds these instances again.
[[nodiscard]] std::string rebuilding_spec(const std::string& corpus,
                                          const std::vector<CorpusInstance>& manifest);

}  // namespace mfasp
