// The files of one instance of a corpus: its graph, its solution and the record of its reduction.
#pragma once

#include <cstdint>
#include <string>

#include "experiments/corpus/item.hpp"
#include "experiments/corpus/manifest.hpp"
#include "experiments/corpus/reference.hpp"

namespace mfasp {

/// Returns the instance's row of the manifest, without the hash and the labels.
[[nodiscard]] CorpusInstance write_item(const Item& item, const ReferenceSolution& reference,
                                        const std::string& corpus);

/// About how much write_item() writes.
[[nodiscard]] std::uint64_t estimated_bytes(const Item& item);

}  // namespace mfasp
