// Names are text, so a slip of the hand makes another vertex. A notice points that out.
#pragma once

#include <string>

#include "io/text/input.hpp"
#include "io/text/name_table.hpp"

namespace mfasp {

/// The sentence on the first suspect name, or nothing. A word among numbers counts only with
/// `lone_words`.
[[nodiscard]] std::string first_suspicion(const NameTable& names, bool lone_words);

/// Notes names that are probably slips: "1.0" beside "1", "A" beside "a", or "NaN" among numbers.
void note_suspect_names(Input& input, const NameTable& names);

}  // namespace mfasp
