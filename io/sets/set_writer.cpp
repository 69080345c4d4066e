#include "io/sets/set_writer.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "io/bytes/extension.hpp"
#include "io/bytes/output.hpp"
#include "io/sets/element_lines.hpp"
#include "io/sets/format_list.hpp"
#include "io/text/markup.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {
namespace {

const SetFormat& format_to_write(const std::string& path, const std::string& name) {
  const std::string extension = extension_of(path);
  for (const SetFormat& format : all_set_formats()) {
    const bool meant = name.empty() ? format.extension == extension : format.name == name;
    if (meant && format.write != nullptr) return format;
  }
  if (!name.empty()) {
    throw InputError("set systems are written as hgr, orlib, csv, sets or cnf, not " +
                     in_quotes(name));
  }
  // Any other extension gets the PACE form, whose header no other format can be mistaken for.
  return set_format("hgr");
}

bool holds_all(const SetFormat& format, const Names& names, std::size_t count) {
  return std::ranges::all_of(indices(count), [&](Index at) {
    if (!format.holds_names) return names[at] == std::to_string(at + 1);
    return !names[at].empty() && !has_control_character(names[at]);
  });
}

}  // namespace

std::vector<std::string> write_sets(Output& output, const SetSystem& system,
                                    const std::string& format) {
  const SetFormat& chosen = format_to_write(output.path(), format);
  const std::string cannot_hold = concat(chosen.name, " cannot hold ");
  if (std::ranges::any_of(rows_by_element(system), &std::vector<std::string>::empty)) {
    throw InputError(cannot_hold + "an element that is in no set").at(output.path());
  }

  const bool keeps_names = holds_all(chosen, system.set_names, system.sets.size()) &&
                           holds_all(chosen, system.element_names, system.element_count);
  chosen.write(output, keeps_names ? system : SetSystem{system.element_count, system.sets});

  std::vector<std::string> warnings;
  const auto warn = [&](std::string_view what) {
    warnings.push_back(concat(output.path(), ": ", cannot_hold, what));
  };
  if (!keeps_names) warn("these names, so it drops them and numbers from 1");
  if (chosen.name == "csv" && std::ranges::any_of(system.sets, &std::vector<Element>::empty)) {
    warn("empty sets, so it drops them");
  }
  return warnings;
}

}  // namespace mfasp
