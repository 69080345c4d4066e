// CSV and TSV tables with one set and one of its elements a row.
#include "io/name_table.hpp"
#include "io/pair_table.hpp"
#include "io/sets/formats.hpp"

namespace mfasp {

SetSystem read_set_table(Input& input) {
  NameTable sets;
  NameTable elements;
  SetSystem system;
  std::size_t with_more = 0;
  read_pairs(input, PairKind::memberships,
             [&](const std::string& set, const std::string& element, bool more) {
               const Index at = sets.add(set);
               system.sets.resize(sets.size());
               system.sets[at].push_back(elements.add(element));
               if (more) ++with_more;
             });
  if (with_more > 0)
    input.note("ignored the costs or extra values of " + counted(with_more, "row"));
  system.element_count = elements.size();
  system.set_names = std::move(sets).take();
  system.element_names = std::move(elements).take();
  return system;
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
