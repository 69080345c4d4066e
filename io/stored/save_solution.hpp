// Writing a solution of either form.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/any_stabilizer.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

/// Writes the file, and commits it. It has `optimal` if given, and what was `ignored` of the input.
void save_solution(Output& output, const AnyStabilizer& stabilizer, const Names& names = Names(),
                   std::optional<bool> optimal = {}, const std::vector<std::string>& ignored = {});
void save_solution(const std::string& path, const AnyStabilizer& stabilizer,
                   const Names& names = Names(), std::optional<bool> optimal = {},
                   const std::vector<std::string>& ignored = {});

}  // namespace mfasp
