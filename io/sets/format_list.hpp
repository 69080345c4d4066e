// The list of set system formats. A new one is a file pair in this folder and a line in
// format_list.cpp.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/bytes/output.hpp"
#include "io/text/input.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

struct SetFormat {
  /// As --format takes it.
  std::string_view name;
  /// For writing, without its dot.
  std::string_view extension{};
  /// Null for tables and JSON, which only the front door can read.
  SetSystem (*read)(Input&) = nullptr;
  void (*write)(Output&, const SetSystem&) = nullptr;
  bool holds_names = false;
};

[[nodiscard]] std::span<const SetFormat> all_set_formats();
[[nodiscard]] std::vector<std::string> set_format_names();
/// Throws an InputError that lists the names if there is no such format.
[[nodiscard]] const SetFormat& set_format(std::string_view name);

}  // namespace mfasp
