#include "experiments/corpus/instance_graph.hpp"

#include <string>

#include "core/any_graph.hpp"
#include "core/text.hpp"
#include "io/front_door/open.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/graphs/graph_reader.hpp"
#include "io/text/input.hpp"

namespace mfasp {

std::string graph_file(const std::string& stem, Form form) {
  return concat("instances/", stem, form == Form::blocks ? ".blocks" : ".col");
}

Form form_of_graph_file(const std::string& file) {
  return file.ends_with(".blocks") ? Form::blocks : Form::listed;
}

AnyGraph read_instance_graph(const std::string& path) {
  const bool is_ours = path.ends_with(".col") || path.ends_with(".blocks");
  if (is_ours) return read_graph_by_extension(path);

  Input input = opened(Input(path));
  return read_any_graph(input);
}

}  // namespace mfasp
