// What a pack's README says of the reductions, and of the hardness that a model adds to theirs.
#pragma once

#include <string>
#include <vector>

#include "experiments/corpus/pack/listing.hpp"

namespace mfasp {

/// A section for the reductions that made these models. Empty if there is none.
[[nodiscard]] std::string describe_reductions(const std::vector<PackedModel>& models);
/// The section on how much of their hardness is the encoding's.
[[nodiscard]] std::string describe_hardness(const std::vector<PackedModel>& models);

}  // namespace mfasp
