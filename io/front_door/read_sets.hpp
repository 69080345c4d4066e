// A set system in any format, from an input that opened() gave. An empty `format` means: detect it.
#pragma once

#include <string>

#include "io/text/input.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

/// Each set comes back in ascending order, without repeats.
[[nodiscard]] SetSystem read_sets(Input& input, const std::string& format = {});

}  // namespace mfasp
