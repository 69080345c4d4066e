// Choosing the picture for what a user hands in.
#pragma once

#include <string>

#include "core/any_graph.hpp"
#include "io/text/input.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/checked_record.hpp"

namespace mfasp {

/// A block graph is expanded if that can be drawn, unless its solution is in block form. `solution`
/// may be null. Throws InputError if it is not valid.
[[nodiscard]] std::string picture_of(const AnyGraph& graph, Input* solution,
                                     const CheckOptions& options);
/// The same for the construction of a record.
[[nodiscard]] std::string picture_of(const CheckedRecord& record, Input* solution,
                                     const CheckOptions& options);

}  // namespace mfasp
