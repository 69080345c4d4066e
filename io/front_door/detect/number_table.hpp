// A first line of bare numbers may give counts, so the whole text is tried in each format that has
// such a line. One that looks like counts and fits none belongs to a damaged file.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

/// The format that leaves a table's shape to the rules, whatever its separator.
inline constexpr const char* any_table = "csv";

/// METIS: vertices, edges, and two numbers about weights.
inline constexpr std::size_t most_counts = 4;
/// If a greater share of the rows passes the counts, those are data themselves.
inline constexpr double most_damaged = 0.5;

/// A text whose first line has a few whole numbers, and whose others start with numbers. It is cut
/// at separators only if it cannot be cut at blanks, and is then a table unless its counts fit.
struct NumberTable {
  NumberTable(Input& input, Cut cut);

  [[nodiscard]] bool rows_of(std::size_t width) const;
  /// The share of the rows with a number above `most` in their first `cells`.
  [[nodiscard]] double beyond(std::uint64_t most, std::size_t cells) const;

  Table table;
  View below;
  /// The first line. Empty if the text is not of this kind.
  std::vector<std::uint64_t> counts;
};

/// What the reader of this format has against the text.
[[nodiscard]] std::optional<InputError> fault_as(Input& input, InstanceKind subject,
                                                 const std::string& format);
/// Those of the formats that have nothing against it.
[[nodiscard]] std::vector<std::string> fitting_formats(Input& input, InstanceKind subject,
                                                       std::vector<std::string> formats);
/// Throws the fault of the likeliest format, whose reader must have one, with more advice.
[[noreturn]] void fail_as(Input& input, InstanceKind subject, const std::string& format,
                          const std::string& advice);
/// Notes that the counts chose this format, and returns it.
[[nodiscard]] std::string chosen_by_counts(Input& input, std::string format);

}  // namespace mfasp
