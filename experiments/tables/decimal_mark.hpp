// Whether a table writes 1,200.5 or 1.200,5.
//
// Most numbers can be read in only one of these ways, and so tell how the table is written: 0,5 has
// a decimal comma, and the count 1,200 has a comma between its thousands. The others, such as 1,200
// seconds, follow those if they all agree. Failing that, they are refused.
#pragma once

#include <vector>

#include "experiments/tables/csv.hpp"
#include "experiments/tables/values.hpp"

namespace mfasp::tables {

/// Gives each number a decimal point and no groups. `kinds` are those of the table's columns.
/// Throws InputError for a number that could mean two things. What is no number stays as it is.
void respell_numbers(Cells& table, const std::vector<Kind>& kinds, char separator);

}  // namespace mfasp::tables
