#include "cli/commands/convert.hpp"

#include <cstddef>
#include <string>
#include <variant>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/writing.hpp"
#include "core/any_graph.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/front_door/detect/block_graph.hpp"
#include "io/front_door/read_either.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/graphs/graph_writer.hpp"
#include "io/sets/set_writer.hpp"
#include "io/stored/block_file.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/check_solution.hpp"

namespace mfasp::cli {
namespace {

void report(const Arguments& arguments, const Json& fields, const std::string& what) {
  answer(arguments, fields, {row("wrote", arguments.text("output") + ": " + what)});
}

void expand_solution(const Arguments& arguments, Input& input, Output& output) {
  if (!holds_block_graph(input, arguments.text("format"))) {
    throw InputError("only a block graph has solutions to expand").at(input.name());
  }
  const CheckedSolution given = load_solution(arguments, {.graph = read_blocks(input)});
  const auto* in_blocks = std::get_if<BlockStabilizer>(&given.solution);
  if (in_blocks == nullptr) {
    throw InputError("this solution is not in block form, so it needs no expanding")
        .at(arguments.operands[1]);
  }

  const Stabilizer whole = expand(given.graph.blocks(), *in_blocks, max_edges(arguments));
  write_solution(output, whole, Names());
  report(arguments, Json::object({{"cost", whole.cost()}}),
         "a stabilizer of cost " + to_string(whole.cost()));
}

void convert_sets(const Arguments& arguments, Input& input, Output& output) {
  const SetSystem system = read_sets(input, arguments.text("format"));
  tell_of(input);
  notify(write_sets(output, system, arguments.text("output-format")));
  output.commit();
  report(arguments,
         Json::object({{"elements", system.element_count}, {"sets", system.sets.size()}}),
         size_text(system));
}

void convert_graphs(const Arguments& arguments, Input& input, Output& output) {
  const GraphWriter writer(output.path(), arguments.text("output-format"));
  std::size_t count = 0;
  ExactSize size;
  read_any_graphs(input, arguments.text("format"), [&](const AnyGraph& graph) {
    ++count;
    if (count > 1 && !writer.holds_many()) {
      input.fail("the file holds more than one graph, which only sparse6 (.s6) can");
    }
    if (count == 1) tell_of(input);
    write_aloud(writer, output, graph, max_edges(arguments));
    size = graph.size();
  });
  output.commit();

  if (count == 1) {
    report(arguments, size_fields(size), size_text(size));
  } else {
    tell_of(input);
    report(arguments, Json::object({{"graphs", count}}), counted(count, "graph"));
  }
}

Status run(const Arguments& arguments) {
  refuse_overwriting(arguments, arguments.operands);
  Output output(arguments.required("output"));
  Input input = open_input(arguments, arguments.operands[0]);
  if (arguments.operands.size() == 2) {
    expand_solution(arguments, input, output);
  } else if (arguments.has("sets") ||
             converts_set_system(input, arguments.text("format"), output.path(),
                                 arguments.text("output-format"))) {
    convert_sets(arguments, input, output);
  } else {
    convert_graphs(arguments, input, output);
  }
  return done;
}

}  // namespace

Command convert_command() {
  return {
      "convert",
      {"IN -o OUT", "GRAPH.blocks SOLUTION -o OUT.json"},
      "write a graph or a set system in another format",
      "Rewrites a file in the format that the extension of OUT names. Graphs are written as .col "
      "(DIMACS), .gr (PACE), .txt or .tsv (edge list), .csv, .graph (METIS), .mtx, .graphml, .s6 "
      "or .blocks; set systems as .hgr, .scp (OR-Library), .sets or .csv. A further .gz, .xz, .zst "
      "or .bz2 compresses. A warning says what the format cannot hold. A .blocks file is expanded "
      "to a list of edges. Given its solution too, convert expands that instead.",
      {"network.col -o network.graphml.gz"},
      {1, 2},
      Flags{output_flag("OUT", "the file to write"),
            output_format_flag(),
            max_edges_flag(),
            {"sets", "", "the input is a set system, though the output's name does not say so"}} +
          input_flags(),
      run};
}

}  // namespace mfasp::cli
