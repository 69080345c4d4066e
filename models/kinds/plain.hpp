// The definition: a binary matching x, a cover y that is 0 where x exposes, and y - x minimised.
#pragma once

#include "core/any_graph.hpp"
#include "models/model.hpp"

namespace mfasp {

/// The graph must be in listed form.
[[nodiscard]] Model plain_model(const AnyGraph& graph);

}  // namespace mfasp
