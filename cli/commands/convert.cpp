#include "cli/commands/convert.hpp"

#include "cli/answer.hpp"
#include "cli/console.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "cli/writing.hpp"
#include "core/any_graph.hpp"
#include "io/cells/json.hpp"
#include "io/detect/detect.hpp"
#include "io/files.hpp"
#include "io/stored/block_file.hpp"
#include "reductions/check_solution.hpp"

namespace mfasp::cli {
namespace {

bool is_set_system(const Arguments& arguments, Input& input) {
  const std::vector<std::string> set_formats = set_format_names();
  const auto for_sets_only = [&](const std::string& format) {
    return std::ranges::count(graph_format_names(), format) == 0 &&
           std::ranges::count(set_formats, format) > 0;
  };
  const std::string extension = extension_of(arguments.text("output"));
  return arguments.has("sets") || extension == "scp" || for_sets_only(extension) ||
         for_sets_only(arguments.text("output-format")) ||
         for_sets_only(arguments.text("format")) ||
         (extension == "csv" && !arguments.has("format") && seems_set_system(input));
}

void report(const Arguments& arguments, const Json& fields, const std::string& what) {
  answer(arguments, fields, {row("wrote", arguments.text("output") + ": " + what)});
}

void expand_solution(const Arguments& arguments, Input& input, Output& output) {
  if (!holds_block_graph(input, arguments.text("format")))
    throw InputError("only a block graph has solutions to expand").at(input.name());
  const CheckedSolution given = load_solution(arguments, {.graph = read_blocks(input)});
  const auto* in_blocks = std::get_if<BlockStabilizer>(&given.solution);
  if (in_blocks == nullptr)
    throw InputError("this solution is not in block form, so it needs no expanding")
        .at(arguments.operands[1]);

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
    if (count > 1 && !writer.holds_many())
      input.fail("the file holds more than one graph, which only sparse6 (.s6) can");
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
  } else if (is_set_system(arguments, input)) {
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
