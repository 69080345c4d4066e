// The parts of a workbook that all its sheets share: texts, styles, and the list of sheets.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "io/bytes/archive.hpp"
#include "io/text/xml.hpp"

namespace mfasp {

struct Book {
  const Archive& archive;
  std::string name;
  std::vector<std::string> strings{};
  /// The styles of cell that show a date.
  std::set<std::uint64_t> dated{};
  bool from_1904 = false;
  /// Whether its writer left the formulas for a spreadsheet to calculate.
  bool uncalculated = false;
  /// Of the parts that were unpacked and the text that was made of them, which repeats strings.
  mutable std::uint64_t bytes = 0;

  /// Parses a part, with the handlers that `prepare` sets.
  void read(std::string_view part, const std::function<void(XmlReader&)>& prepare) const;
  /// Counts more bytes, and fails past the limits.
  void grow(const XmlReader& xml, std::size_t more) const;
};

/// Fills the book. Returns each sheet's name and part.
[[nodiscard]] std::vector<std::pair<std::string, std::string>> read_contents(Book& book);
/// Whether this is a cell's text, and not a hint at its pronunciation.
[[nodiscard]] bool in_text(const XmlReader& xml);

}  // namespace mfasp
