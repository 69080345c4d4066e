// The instances on which the maps back attain their sharp factors. docs/reductions.md has the
// proofs.
#pragma once

#include <vector>

#include "core/index.hpp"
#include "experiments/claims/checks/reduction.hpp"
#include "experiments/claims/variants.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

struct AttainingInstance {
  Recipe recipe;
  /// The poor cover, whose image attains the factor.
  Members cover;
  Index optimum;
};

/// For the default variant of this variant's reduction, in ascending order of size.
[[nodiscard]] std::vector<AttainingInstance> attaining_instances(AnyVariant variant);

/// Maps the poor cover forward and back again.
[[nodiscard]] BothRatios attained_ratios(const AttainingInstance& attaining, const Maps& maps);

}  // namespace mfasp
