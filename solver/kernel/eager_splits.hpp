// How much of the work on bundles (see options.hpp) is done before the first search.
#pragma once

#include "core/index.hpp"

namespace mfasp {

/// How many bundles a component splits in advance. The rest wait until a solution uses them.
/// Tests lower this to 0, so that small graphs need refinement too.
inline constexpr Index default_eager_splits = 200;

}  // namespace mfasp
