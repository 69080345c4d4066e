#include "io/front_door/read_sets.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/lists.hpp"
#include "core/text.hpp"
#include "io/front_door/cells/cut.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/detect/separators.hpp"
#include "io/front_door/detect/sets.hpp"
#include "io/front_door/instances/json_sets.hpp"
#include "io/front_door/instances/set_table.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/front_door/text/invisibles.hpp"
#include "io/front_door/wrong_kind.hpp"
#include "io/sets/format_list.hpp"
#include "io/text/input.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {
namespace {

SetSystem read_in_format(Input& input, const SetFormat& format) {
  if (format.name == "json") return read_json_sets(input, std::nullopt);
  if (format.name == "sets") {
    Table table(input, Cut::keyed);
    return sets_in(table, TableShape::rows);
  }

  if (format.read == nullptr) {
    const Cut cut = cut_of(input);
    if (cut == Cut::listed) return read_json_sets(input, shape_named(format.name));
    Table table(input, cut);
    return sets_in(table, shape_named(format.name));
  }

  refuse_table_options(input, format.name);
  blank_out_separators(input);
  return format.read(input);
}

}  // namespace

SetSystem read_sets(Input& input, const std::string& format) {
  const std::string name = format.empty() ? detect_set_format(input) : format;
  SetSystem system = read_in_format(input, set_format(name));
  refuse_doubtful_blanks(input, system.set_names, system.sets.size());
  refuse_doubtful_blanks(input, system.element_names, system.element_count);

  std::size_t repeats = 0;
  for (std::vector<Element>& set : system.sets) {
    const std::size_t listed = set.size();
    sort_unique(set);
    repeats += listed - set.size();
  }
  if (system.element_count == 0) input.note("there is no element to cover");
  if (repeats > 0) input.note("merged " + counted(repeats, "repeated membership"));
  return system;
}

}  // namespace mfasp
