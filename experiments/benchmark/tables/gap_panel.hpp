// The panel for the hidden families. Each member has one core and the same time, and all but `auto`
// work on the source and know its family.
#pragma once

#include <string>
#include <vector>

#include "experiments/corpus/spec.hpp"

namespace mfasp::benchmark {

/// Takes out the entries of the hidden families, and prints their tables. If `members` names any
/// columns, only those are filled.
void gap_panel(std::vector<Entry>& entries, double seconds,
               const std::vector<std::string>& members);
/// What the attacks that guess would cost on each hidden cover.
void effort(const std::string& spec, double seconds);

}  // namespace mfasp::benchmark
