// The model of what the kernel rules leave. An answer counts for its set S alone.
#pragma once

#include "core/any_graph.hpp"
#include "models/model.hpp"

namespace mfasp {

[[nodiscard]] Model kernel_model(const AnyGraph& graph);

}  // namespace mfasp
