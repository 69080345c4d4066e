#include "reductions/checked_record.hpp"

#include <algorithm>
#include <cstdint>
#include <span>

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
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {
namespace {

Members members_named(std::span<const NameOnLine> names, const NameTable& table, const Maps& maps,
                      const Input& input) {
  Members members;
  for (const auto& [name, line] : names) {
    members.push_back(table.find(name));
    if (members.back() == no_index) {
      input.fail_at(line, concat("the source has no ", maps.member, ' ', in_quotes(name)));
    }
  }
  return members;
}

bool counts_the_rest(const CoverNames& cover) {
  return cover.may_start_with_size && parse_unsigned(cover.names[0].name) == cover.names.size() - 1;
}

/// Throws InputError if both readings give a cover.
FirstLine first_line_of(const CoverNames& cover, const NameTable& table, const Maps& maps,
                        Input& input) {
  if (cover.may_start_with_size && cover.has_comments) return FirstLine::size;
  if (!counts_the_rest(cover)) return FirstLine::member;

  const NameOnLine& first = cover.names[0];
  const Members rest = members_named(std::span(cover.names).subspan(1), table, maps, input);
  const Index member = table.find(first.name);
  // A list names only what the source has, and nothing twice.
  if (member == no_index || std::ranges::count(rest, member) > 0) return FirstLine::size;
  if (maps.fault(rest)) {
    input.note(concat("took the first line for a ", maps.member,
                      " and not for the size, since the other lines are no cover"));
    return FirstLine::member;
  }
  throw InputError(concat("this ", first.name, " may be the size of the cover, as in a PACE ",
                          "solution, or the name of a ", maps.member),
                   "say which with --first-line size or --first-line member")
      .at(concat(input.name(), ':', first.line));
}

}  // namespace

ReducedGraph CheckedRecord::build(Form wanted, std::uint64_t max_edges) const {
  return ReducedGraph(maps, {.shuffle = record.recipe.shuffle,
                             .form = record.form,
                             .expand = wanted == Form::listed,
                             .max_edges = max_edges,
                             .names = names});
}

Members CheckedRecord::read_cover(Input& input, FirstLine first) const {
  const NameTable table(maps.names, maps.member_count);
  const CoverNames cover = read_cover_names(input, table.find("c") != no_index);
  if (first == FirstLine::unknown) first = first_line_of(cover, table, maps, input);

  std::span<const NameOnLine> listed = cover.names;
  if (first == FirstLine::size) {
    if (!counts_the_rest(cover)) {
      throw InputError(
          "the first line is not the number of the lines that follow, with a name each",
          "if it is no size, give --first-line member")
          .at(input.name());
    }
    input.note("took the first line for the size of the cover, as in a PACE solution");
    listed = listed.subspan(1);
  }

  Members members = members_named(listed, table, maps, input);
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
