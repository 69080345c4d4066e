// The files and the answer that `reduce` and `roundtrip` share.
#pragma once

#include <optional>
#include <string>

#include "cli/arguments.hpp"
#include "cli/flag.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"

namespace mfasp::cli {

/// --dry-run, -o and their companions.
[[nodiscard]] Flags reduced_file_flags(const std::string& output_help);

/// Where the record goes. Nothing if the graph goes to a stream and no --record was given.
[[nodiscard]] std::optional<std::string> record_path(const Arguments& arguments);
/// Writes the graph and its record. Returns the names that the vertices have in the graph's file.
Names write_reduced_aloud(const Arguments& arguments, const Recipe& recipe, const Maps& maps);

/// Prints the reduced graph's size and formula, and the names of the files written, if any.
void report_reduced(const Arguments& arguments, const Recipe& recipe, const Maps& maps);

}  // namespace mfasp::cli
