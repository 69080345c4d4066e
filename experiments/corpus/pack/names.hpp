// The names of a pack's files. Unlike those of a corpus, they tell what the instance is.
#pragma once

#include <string>
#include <vector>

#include "experiments/corpus/manifest.hpp"

namespace mfasp {

/// One for each instance, as in "steiner_n9_sparse_seed1". No two are the same.
[[nodiscard]] std::vector<std::string> telling_names(const std::vector<CorpusInstance>& manifest);

}  // namespace mfasp
