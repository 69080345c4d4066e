#include "io/front_door/readings/rules.hpp"

#include "io/front_door/readings/graph_rules.hpp"
#include "io/front_door/readings/set_rules.hpp"
#include "io/front_door/readings/shape.hpp"

namespace mfasp {

const Rulebook& rulebook_of(InstanceKind subject) {
  return subject == InstanceKind::graph ? graph_rules : set_rules;
}

}  // namespace mfasp
