// A sheet as text, so that every shape of table reads the same there.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/front_door/containers/book.hpp"

namespace mfasp {

struct Sheet {
  /// A line for each row. Empty if no cell shows anything.
  std::string text;
  /// Tabs part the cells, unless there is one column only, which then holds pasted lines.
  std::optional<char> separator;
  /// Whether a cell is formatted as a date.
  bool dates = false;
};

[[nodiscard]] Sheet read_sheet(const Book& book, std::string_view part);

}  // namespace mfasp
