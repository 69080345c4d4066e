// OR-Library's two layouts. Both start with "elements sets" and wrap lines freely. By rows: every
// set's cost, then for each element a count and its sets. By columns (the rail files): for each
// set its cost, a count and its elements. Course material drops that count, and keeps a set a line.
#pragma once

#include "io/bytes/output.hpp"
#include "io/text/input.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

[[nodiscard]] SetSystem read_orlib(Input& input);

[[nodiscard]] SetSystem read_rail(Input& input);

[[nodiscard]] SetSystem read_cost_first(Input& input);

void write_orlib(Output& output, const SetSystem& system);

}  // namespace mfasp
