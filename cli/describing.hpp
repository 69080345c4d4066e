// The parts of an answer that several commands share, as text and as JSON.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/any_stabilizer.hpp"
#include "io/text/json.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "reductions/maps.hpp"

namespace mfasp::cli {

/// "2,342 vertices, 894,060 edges".
[[nodiscard]] std::string size_text(const ExactSize& size);
[[nodiscard]] std::string size_text(const SetSystem& system);
/// An object with "vertices" and "edges".
[[nodiscard]] Json size_fields(const ExactSize& size);
/// "52.5, proved optimal", or the cost with its lower bound.
[[nodiscard]] std::string cost_text(const AnyResult& result);
[[nodiscard]] Json proof_field(Proof proof);
/// Each name after a blank, in quotes where needed.
[[nodiscard]] std::string listed(const std::vector<std::string>& names);
/// The reduced graph's optimum in terms of the source's.
[[nodiscard]] std::string formula_text(const Maps& maps);
/// Adds "stats" to the fields, and the figures that are not 0 to the lines.
void describe_statistics(const AnyResult& result, Json& fields, std::vector<std::string>& lines);
/// A decimal number for JSON, cut off if it has no exact one.
[[nodiscard]] Json decimal(const std::optional<Fraction>& value);
/// Adds "cover", "size" and for MkEC "edges" under the name given; returns a line for people.
std::string describe_cover(const Maps& maps, const Cover& cover, Json& fields,
                           const char* edges_field);

}  // namespace mfasp::cli
