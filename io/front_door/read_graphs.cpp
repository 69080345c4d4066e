#include "io/front_door/read_graphs.hpp"

#include <functional>
#include <string>
#include <utility>

#include "core/any_graph.hpp"
#include "io/front_door/detect/block_graph.hpp"
#include "io/front_door/detect/graphs.hpp"
#include "io/front_door/detect/marks.hpp"
#include "io/front_door/detect/separators.hpp"
#include "io/front_door/detect/text_start.hpp"
#include "io/front_door/instances/graph_table.hpp"
#include "io/front_door/instances/json_graph.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/front_door/text/invisibles.hpp"
#include "io/front_door/wrong_kind.hpp"
#include "io/graphs/dimacs.hpp"
#include "io/graphs/edge_list.hpp"
#include "io/graphs/edge_weights.hpp"
#include "io/graphs/expanded_blocks.hpp"
#include "io/graphs/format_list.hpp"
#include "io/graphs/graph_sink.hpp"
#include "io/stored/block_file.hpp"
#include "io/text/first_lines.hpp"
#include "io/text/input.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/words.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stability.hpp"

namespace mfasp {
namespace {

/// A file with "p hs" or "p cnf" has come this far only if the user took it for a graph.
void refuse_set_problem(Input& input) {
  const std::string problem = problem_word(first_lines(input));
  if (!is_set_problem(problem)) return;

  Words problem_line;
  next_data_line(input, problem_line);
  refuse_as_set_system(input, input.line_number(), problem);
}

void read_in_format(Input& input, const GraphFormat& format, const GraphSink& sink) {
  if (format.name == "json") {
    sink(read_json_graph(input));
  } else if (format.read == nullptr) {
    sink(read_graph_table(input, shape_named(format.name)));
  } else if (format.name == "edgelist" && input.options.speak_of_a_table()) {
    sink(read_graph_table(input, TableShape::pairs));
  } else {
    refuse_table_options(input, format.name);
    if (format.numeric) blank_out_separators(input);
    if (format.read == read_dimacs) refuse_set_problem(input);
    format.read(input, sink);
  }
}

}  // namespace

void read_graphs(Input& input, const std::string& format, const GraphSink& sink) {
  if (holds_block_graph(input, format)) {
    read_expanded_blocks(input, sink);
    return;
  }

  input.options.format = format;
  const GraphSink checking = [&](NamedGraph named) {
    refuse_doubtful_blanks(input, named.names, named.graph.vertex_count());
    sink(std::move(named));
  };
  const std::string name = format.empty() ? detect_graph_format(input) : format;
  if (format.empty() && name == commented_edge_list) {
    checking(read_checked_edge_list(input));
  } else {
    read_in_format(input, graph_format(name), checking);
  }
}

NamedGraph read_one_graph(Input& input, const std::string& format) {
  return only_graph(input, [&](const GraphSink& sink) { read_graphs(input, format, sink); });
}

WeightedGraph read_with_weights(Input& input, const std::string& format,
                                const std::string& weight) {
  EdgeWeights weights(input, weight);
  input.weights = &weights;
  const NamedGraph named = read_one_graph(input, format);
  input.weights = nullptr;
  return std::move(weights).finish(named);
}

void read_any_graphs(Input& input, const std::string& format,
                     const std::function<void(AnyGraph)>& sink) {
  if (holds_block_graph(input, format)) {
    sink(read_blocks(input));
  } else {
    read_graphs(input, format, sink);
  }
}

AnyGraph read_any_graph(Input& input, const std::string& format) {
  if (holds_block_graph(input, format)) return read_blocks(input);
  return read_one_graph(input, format);
}

}  // namespace mfasp
