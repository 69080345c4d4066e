#include "io/sets/element_lines.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/words.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {
namespace {

enum class Dialect { steiner, pace, hmetis };

SetSystem read_lines(Input& input, Words words, Dialect dialect) {
  const bool sets_first = dialect != Dialect::hmetis;
  std::uint64_t set_count = words.count(input, sets_first ? "sets" : "elements", limits::vertices);
  std::uint64_t element_count =
      words.count(input, sets_first ? "elements" : "sets", limits::vertices);
  if (!sets_first) std::swap(set_count, element_count);
  const std::uint64_t weights =
      sets_first || words.done() ? 0 : words.number(input, "kind of weights");
  if (weights % 10 > 1 || weights > 11) input.fail("the kind of weights is 1, 10 or 11");
  words.finish(input, "the header");
  const std::size_t header_line = input.line_number();

  SetSystem system;
  std::vector<std::pair<Index, Element>> memberships;
  for (; system.element_count < element_count && next_data_line(input, words);
       ++system.element_count) {
    if (weights % 10 == 1) words.number(input, "weight");
    const std::size_t before = memberships.size();
    while (!words.done()) {
      memberships.emplace_back(words.index(input, "set", set_count), system.element_count);
    }
    if (dialect == Dialect::steiner && memberships.size() != before + 3) {
      input.fail(
          concat("a Steiner triple has 3 sets, but this line has ", memberships.size() - before));
    }
  }
  if (system.element_count < element_count) {
    input.fail_short(system.element_count, counted(element_count, "element"));
  }

  for (std::uint64_t set = 0; weights >= 10 && set < set_count; ++set) {
    if (!next_data_line(input, words)) input.fail_truncated("the file ends within the weights");
    words.number(input, "weight");
    words.finish(input, "the weight");
  }
  if (next_data_line(input, words)) {
    input.fail("there are more lines than the header's " + counted(element_count, "element"));
  }
  if (weights > 0) input.ignore("the weights");
  input.note_if_unterminated();

  check_declared(input, header_line, set_count, memberships.size(), "sets", limits::unused_sets);
  system.sets.resize(set_count);
  for (const auto& [set, element] : memberships) system.sets[set].push_back(element);
  return system;
}

}  // namespace

SetSystem read_steiner(Input& input) {
  return read_lines(input, header_line_of(input, "header, 'SETS ELEMENTS'"), Dialect::steiner);
}

SetSystem read_hmetis(Input& input) {
  return read_lines(input, header_line_of(input, "header, 'ELEMENTS SETS'"), Dialect::hmetis);
}

SetSystem read_hgr(Input& input) {
  return read_lines(input,
                    header_line_of(input, "header of a set system, 'p hs SETS ELEMENTS'", "p hs"),
                    Dialect::pace);
}

std::vector<std::vector<std::string>> rows_by_element(const SetSystem& system) {
  std::vector<std::vector<std::string>> rows(system.element_count);
  for (std::size_t set = 0; set < system.sets.size(); ++set) {
    for (const Element element : system.sets[set]) rows[element].push_back(std::to_string(set + 1));
  }
  return rows;
}

void write_hgr(Output& output, const SetSystem& system) {
  output.write(concat("p hs ", system.sets.size(), ' ', system.element_count, '\n'));
  for (const auto& row : rows_by_element(system)) output.write(join(row, " ") + '\n');
}

}  // namespace mfasp
