// CSV and TSV tables with one set and one of its elements a row.
#include "io/pair_table.hpp"
#include "io/sets/formats.hpp"
#include "io/sets/named_sets.hpp"

namespace mfasp {

SetSystem read_set_table(Input& input) {
  NamedSets sets;
  std::size_t with_more = 0;
  read_pairs(input, PairKind::memberships,
             [&](const std::string& set, const std::string& element, bool more) {
               sets.add_element(sets.add_set(set), element);
               if (more) ++with_more;
             });
  if (with_more > 0)
    input.note("ignored the costs or extra values of " + counted(with_more, "row"));
  return std::move(sets).finish(input);
}

void write_set_table(Output& output, const SetSystem& system) {
  output.write("set,element\n");
  for (std::size_t set = 0; set < system.sets.size(); ++set) {
    for (const Element element : system.sets[set]) {
      output.write(csv_line({system.set_names[set], system.element_names[element]}));
    }
  }
}

}  // namespace mfasp
