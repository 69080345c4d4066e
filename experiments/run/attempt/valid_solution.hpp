// Reading and checking the solution that a solver wrote, and mapping it back to its source.
#pragma once

#include <cstddef>
#include <optional>

#include "core/any_form.hpp"
#include "experiments/run/task.hpp"
#include "io/bytes/input.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {

struct ValidSolution {
  Fraction cost;
  bool claims_optimal = false;
  /// How many of its values may each be off by the tolerance.
  std::size_t inexact_values = 0;
  /// For a reduction, the size of the cover that it maps back to.
  std::optional<std::size_t> cover_size{};
  /// Whether the reduction promises that the cover's ratio is at most twice the stabilizer's.
  bool bound_applies = false;
};

/// `graph` is the task's. Throws InputError with the reason if the input is no stabilizer of it.
[[nodiscard]] ValidSolution read_valid_solution(const Task& task, const AnyGraph& graph,
                                                Input& input);

}  // namespace mfasp
