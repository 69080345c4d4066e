// The shapes in which a table can hold a set system, and the rules that choose one.
#pragma once

#include "io/front_door/readings/rules.hpp"

namespace mfasp {

extern const Rulebook set_rules;

}  // namespace mfasp
