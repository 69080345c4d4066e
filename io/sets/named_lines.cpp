#include "io/sets/named_lines.hpp"

#include <cstddef>
#include <string>

#include "io/bytes/output.hpp"
#include "io/text/csv_line.hpp"
#include "io/text/markup.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

void write_set_table(Output& output, const SetSystem& system) {
  output.write("set,element\n");
  for (std::size_t set = 0; set < system.sets.size(); ++set) {
    for (const Element element : system.sets[set]) {
      output.write(csv_line({system.set_names[set], system.element_names[element]}));
    }
  }
}

void write_plain_sets(Output& output, const SetSystem& system) {
  for (std::size_t set = 0; set < system.sets.size(); ++set) {
    std::string line = word_quoted(system.set_names[set]) + ':';
    for (const Element element : system.sets[set]) {
      line += ' ' + word_quoted(system.element_names[element]);
    }
    output.write(line + '\n');
  }
}

}  // namespace mfasp
