// The shapes in which a table can hold a graph, and the rules that choose one.
#pragma once

#include "io/front_door/readings/rules.hpp"

namespace mfasp {

extern const Rulebook graph_rules;

}  // namespace mfasp
