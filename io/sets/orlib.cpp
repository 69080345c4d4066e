#include "io/sets/orlib.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/limits.hpp"
#include "io/sets/element_lines.hpp"
#include "io/text/input.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {
namespace {

/// The words of a file below its header, whatever its lines.
struct Numbers {
  Input& input;
  /// What is left of the current line.
  Words words = header_line_of(input, "header, 'ELEMENTS SETS'");
  bool weighted = false;

  Words& next(std::string_view what) {
    if (words.done() && !next_data_line(input, words)) {
      input.fail_truncated(concat("the file ends where ", what, " should follow"));
    }
    return words;
  }
  Index count(std::string_view what) {
    return static_cast<Index>(next("the header").count(input, what, limits::vertices));
  }
  void skip_cost() {
    const std::string_view cost = next("a cost").next();
    if (!value_of(cost)) input.fail("cost " + in_quotes(cost) + " is not a number");
    weighted = weighted || value_of(cost) != 1;
  }
  void finish(std::size_t sets) {
    if (!words.done() || next_data_line(input, words)) {
      words.finish(input, "all that the header declares");
    }
    input.note_if_unterminated();
    if (weighted) input.ignore("the costs of " + counted(sets, "set") + ": each counts 1");
  }
};

SetSystem read_columns(Input& input, bool sized) {
  Numbers numbers{input};
  SetSystem system{numbers.count("elements"), {}};
  const std::uint64_t set_count = numbers.count("sets");
  const std::size_t header_line = input.line_number();
  std::uint64_t entries = 0;

  // Elements count from 1, unless there is a 0.
  Element first = 1;
  std::uint64_t highest = 0;
  while (system.sets.size() < set_count) {
    numbers.skip_cost();
    std::vector<Element>& set = system.sets.emplace_back();
    const std::uint64_t size =
        sized ? numbers.next("a set's size").number(input, "count of elements") : 0;
    while (sized ? set.size() < size : !numbers.words.done()) {
      const std::uint64_t element = numbers.next("an element").number(input, "element");
      if (element == 0) first = 0;
      highest = std::max(highest, element);
      if (highest >= system.element_count + first) {
        input.fail(concat("element ", highest, " is out of range (the header declares ",
                          system.element_count, ", counted from ", first, ')'));
      }
      set.push_back(static_cast<Element>(element));
    }
    entries += set.size();
  }
  numbers.finish(set_count);

  for (std::vector<Element>& set : system.sets) {
    for (Element& element : set) element -= first;
  }
  system.element_names = Names(first);
  check_declared(input, header_line, system.element_count, entries, "elements",
                 limits::unused_sets);
  return system;
}

}  // namespace

SetSystem read_orlib(Input& input) {
  Numbers numbers{input};
  SetSystem system{numbers.count("elements"), {}};
  const std::uint64_t set_count = numbers.count("sets");
  for (std::uint64_t set = 0; set < set_count; ++set) numbers.skip_cost();
  system.sets.resize(set_count);
  for (Element element = 0; element < system.element_count; ++element) {
    std::uint64_t count = numbers.next("an element's sets").number(input, "count of sets");
    if (count == 0) {
      input.fail(concat("element ", element + 1, " is in no set, so there is no cover"));
    }
    for (; count > 0; --count) {
      system.sets[numbers.next("a set").index(input, "set", set_count)].push_back(element);
    }
  }
  numbers.finish(set_count);
  return system;
}

SetSystem read_rail(Input& input) { return read_columns(input, true); }

SetSystem read_cost_first(Input& input) { return read_columns(input, false); }

void write_orlib(Output& output, const SetSystem& system) {
  output.write(concat(system.element_count, ' ', system.sets.size(), '\n'));
  output.write(join(std::vector<std::string>(system.sets.size(), "1"), " ") + '\n');
  for (const auto& row : rows_by_element(system)) {
    output.write(concat(row.size(), '\n', join(row, " "), '\n'));
  }
}

}  // namespace mfasp
