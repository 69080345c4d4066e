// The README.md of a pack. Its reader runs a competition, and has never seen mfasp.
#pragma once

#include <string>
#include <vector>

#include "experiments/corpus/pack/listing.hpp"

namespace mfasp {

/// `names` are those of the models that were asked for. `times` is a section, and may be empty.
[[nodiscard]] std::string describe_pack(const std::vector<PackedModel>& models,
                                        const std::vector<std::string>& names,
                                        const std::string& times);

}  // namespace mfasp
