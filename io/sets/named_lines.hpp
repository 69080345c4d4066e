// The formats that keep the names of sets and elements. The front door reads them as tables.
#pragma once

#include "io/bytes/output.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

/// The columns set and element.
void write_set_table(Output& output, const SetSystem& system);
/// "name: a b c" for each set.
void write_plain_sets(Output& output, const SetSystem& system);

}  // namespace mfasp
