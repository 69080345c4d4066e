// The net under the rules: readings that look like a misread are left to the user.
#pragma once

#include <span>

#include "io/front_door/readings/rules.hpp"

namespace mfasp {

extern const std::span<const Rule> checks;

}  // namespace mfasp
