// A command's answer, for people or as JSON, with what it must say about the inputs.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"

namespace mfasp::cli {

/// Prints the notices of an input that has been read. The next answer has its reading as a field.
void tell_of(Input& input);
/// The weights and costs that the inputs so far had, a sentence each. Every answer has them as a
/// field, and so should every solution and record.
[[nodiscard]] const std::vector<std::string>& ignored();
/// If weights were dropped, a sentence for an answer about stability, which may not hold with them.
[[nodiscard]] std::optional<std::string> doubt_about_weights();
void add_ignored(const std::vector<std::string>& more);

/// Prints `fields` with --json, and otherwise the lines for people. If standard output is taken
/// by a file, either goes to standard error.
void answer(const Arguments& arguments, Json fields, const std::vector<std::string>& lines);
/// A label and its value, aligned with others.
[[nodiscard]] std::string row(const std::string& label, const std::string& value,
                              std::size_t width = 17);

}  // namespace mfasp::cli
