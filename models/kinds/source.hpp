// The textbook model of a record's source. Its objective counts the members of a cover, and the
// way back is the reduction's own map forward.
#pragma once

#include <cstdint>

#include "io/stored/record_file.hpp"
#include "models/model.hpp"
#include "reductions/maps.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

/// `max_edges` holds for the way back, which builds the reduced graph unless that is in block form.
[[nodiscard]] Model source_model(const Record& record, std::uint64_t max_edges);

/// A cover as a point of that model.
[[nodiscard]] Values values_of(const Maps& maps, const Members& cover);

}  // namespace mfasp
