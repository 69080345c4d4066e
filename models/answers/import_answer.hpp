// From another solver's answer to a checked stabilizer.
#pragma once

#include <string>

#include "core/any_stabilizer.hpp"
#include "io/text/input.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/model.hpp"

namespace mfasp {

struct ImportedAnswer {
  /// Checked in exact arithmetic.
  AnyStabilizer stabilizer;
  Half cost;
  /// The objective as the model's file has it, and the cost that this stands for. The way back may
  /// have found a cheaper stabilizer.
  Fraction objective;
  Fraction stated_cost;
  /// Whose format the answer is in, and whether it says that it is optimal. Nothing checks that.
  std::string format;
  bool claims_optimal = false;

  /// Whether the stabilizer is cheaper than the answer that it came from. A quarter is more than a
  /// solver's rounding, and less than a step between costs.
  [[nodiscard]] bool improved() const { return stated_cost - cost >= Fraction(1, 4); }
};

/// The text of a solver's file. All that we read there is ASCII, but a log may repeat a path with
/// any bytes, so no byte is refused.
[[nodiscard]] Input open_answer(Input file);

/// Throws InputError unless the file holds values that meet every row of this model.
[[nodiscard]] ImportedAnswer import_answer(const Model& model, Input& input);

}  // namespace mfasp
