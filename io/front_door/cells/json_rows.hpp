// The rows of a list of lists, a list of objects, or an object of lists.
#pragma once

#include <vector>

#include "io/front_door/cells/separated.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"

namespace mfasp {

/// The keys of a list of objects become a header, which the input's options then state.
[[nodiscard]] std::vector<CsvReader::Record> rows_of_document(Input& input, const Json& document);

}  // namespace mfasp
