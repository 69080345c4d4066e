// Formats with one line an element, which lists its sets from 1. Steiner triple files start with
// "sets elements", PACE hitting set files with "p hs sets elements", and hMETIS files with
// "elements sets". There a third number says that weights start each line (1), follow for the sets
// (10), or both (11).
#pragma once

#include <string>
#include <vector>

#include "io/bytes/output.hpp"
#include "io/text/input.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

[[nodiscard]] SetSystem read_steiner(Input& input);

[[nodiscard]] SetSystem read_hgr(Input& input);

[[nodiscard]] SetSystem read_hmetis(Input& input);

void write_hgr(Output& output, const SetSystem& system);

/// For each element, the numbers of its sets from 1, as text.
[[nodiscard]] std::vector<std::vector<std::string>> rows_by_element(const SetSystem& system);

}  // namespace mfasp
