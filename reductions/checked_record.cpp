#include "reductions/checked_record.hpp"

#include <cstdint>

#include "core/any_graph.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "generators/construction.hpp"
#include "io/stored/cover_file.hpp"
#include "io/stored/record_file.hpp"
#include "io/text/input.hpp"
#include "io/text/name_table.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

ReducedGraph CheckedRecord::build(Form wanted, std::uint64_t max_edges) const {
  return ReducedGraph(maps, {.shuffle = record.recipe.shuffle,
                             .form = record.form,
                             .expand = wanted == Form::listed,
                             .max_edges = max_edges,
                             .names = names});
}

Members CheckedRecord::read_cover(Input& input) const {
  const NameTable table(maps.names, maps.member_count);
  Members members;
  for (const auto& [name, line] : read_cover_names(input)) {
    members.push_back(table.find(name));
    if (members.back() == no_index) {
      input.fail_at(line, concat("the source has no ", maps.member, ' ', in_quotes(name)));
    }
  }
  if (const auto fault = maps.fault(members)) throw InputError(*fault).at(input.name());
  return members;
}

CheckedRecord read_checked_record(Input& input) {
  CheckedRecord checked{read_record(input), {}, Names()};
  const Record& record = checked.record;
  checked.names = Names(record.first_vertex);
  try {
    checked.maps = maps_of(record.recipe);
  } catch (const InputError& error) {
    throw error.at(input.name());
  }

  const ExactSize size = size_of(checked.maps.construction);
  if (size.vertices != record.size.vertices || size.edges != record.size.edges ||
      checked.maps.forced != record.forced_sets) {
    throw InputError(
        "the record is damaged: its sizes or forced sets do not follow from its source")
        .at(input.name());
  }

  input.ignored = record.ignored;
  for (const std::string& what : record.ignored) input.note("in its source, " + what);
  return checked;
}

}  // namespace mfasp
