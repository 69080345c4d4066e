#include "io/source_file.hpp"

#include "io/detect/detect.hpp"
#include "io/graph_file.hpp"
#include "io/set_file.hpp"

namespace mfasp {

std::variant<NamedGraph, SetSystem> read_graph_or_sets(Input& input, const std::string& format) {
  if (format.empty() && seems_set_system(input)) return read_sets(input, format);
  Input copy(input.name(), input.peek_all());
  copy.table = input.table;
  try {
    (void)read_one_graph(copy, format);
  } catch (const InputError& as_graph) {
    try {
      return read_sets(input, format);
    } catch (const InputError& as_sets) {
      throw InputError(
          concat("as a graph, ", as_graph.what(), "; as a set system, ", as_sets.what()));
    }
  }
  return read_one_graph(input, format);
}

}  // namespace mfasp
