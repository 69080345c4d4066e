// The options that several commands share, and their values.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "cli/flag.hpp"
#include "io/text/input.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/solve.hpp"
#include "reductions/check_solution.hpp"

namespace mfasp::cli {

[[nodiscard]] Flag encoding_flag();
[[nodiscard]] Flags input_flags();
[[nodiscard]] Flag output_flag(const std::string& value, const std::string& help);
[[nodiscard]] Flag output_format_flag();
[[nodiscard]] Flag tolerance_flag();
[[nodiscard]] Flag max_edges_flag();
[[nodiscard]] Flag model_flag();
[[nodiscard]] Flag prune_flag();
[[nodiscard]] Flags solver_flags();
[[nodiscard]] Flags variant_flags();
[[nodiscard]] Flags recipe_flags();

/// The graph or set system at the path, as input_flags() say.
[[nodiscard]] Input open_input(const Arguments& arguments, const std::string& path);
[[nodiscard]] std::uint64_t max_edges(const Arguments& arguments);
[[nodiscard]] Fraction tolerance_of(const Arguments& arguments);
/// From tolerance_flag(), max_edges_flag() and prune_flag().
[[nodiscard]] CheckOptions check_options(const Arguments& arguments);
/// From solver_flags(). The time limit is what now remains of it.
[[nodiscard]] SolveOptions solve_options(const Arguments& arguments);
/// Throws InputError if that option names one of the inputs.
void refuse_overwriting(const Arguments& arguments, const std::vector<std::string>& inputs,
                        const std::string& flag = "output");

}  // namespace mfasp::cli
