// Whether the files of a corpus are as they were built, and say what its manifest says.
#pragma once

#include <string>
#include <vector>

#include "experiments/advance.hpp"
#include "experiments/corpus/manifest.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

struct CheckedCorpus {
  std::vector<CorpusInstance> manifest;
  /// One for each damaged file or row.
  std::vector<InputError> damage;
};

/// `encoding` is that of the manifest.
[[nodiscard]] CheckedCorpus check_corpus(const std::string& corpus, const std::string& encoding,
                                         const Advance& advance);

}  // namespace mfasp
