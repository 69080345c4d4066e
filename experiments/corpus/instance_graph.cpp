#include "experiments/corpus/instance_graph.hpp"

#include "io/files.hpp"

namespace mfasp {

std::string graph_file(const std::string& stem, Form form) {
  return concat("instances/", stem, form == Form::blocks ? ".blocks" : ".col");
}

Form form_of_graph_file(const std::string& file) {
  return file.ends_with(".blocks") ? Form::blocks : Form::listed;
}

AnyGraph read_instance_graph(const std::string& path) {
  Input input(path);
  return read_any_graph(input);
}

}  // namespace mfasp
