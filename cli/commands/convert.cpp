#include "cli/commands/commands.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "io/detect.hpp"
#include "io/set_file.hpp"

namespace mfasp::cli {
namespace {

bool is_set_system(const Arguments& arguments, Input& input) {
  const std::vector<std::string> set_formats = set_format_names();
  const auto for_sets_only = [&](const std::string& format) {
    return format != "csv" && std::ranges::count(set_formats, format) > 0;
  };
  const std::string extension = extension_of(arguments.text("output"));
  return arguments.has("sets") || extension == "scp" || for_sets_only(extension) ||
         for_sets_only(arguments.text("output-format")) ||
         for_sets_only(arguments.text("format")) ||
         (extension == "csv" && !arguments.has("format") && for_sets_only(marked_format(input)));
}

Status run(const Arguments& arguments) {
  refuse_overwriting(arguments, arguments.operands);
  Output output(arguments.required("output"));
  Input input(arguments.operands[0]);
  Json fields;
  std::string what;
  if (is_set_system(arguments, input)) {
    const SetSystem system = read_sets(input, arguments.text("format"));
    notify(write_sets(output, system, arguments.text("output-format")));
    fields = Json::object({{"elements", system.element_count}, {"sets", system.sets.size()}});
    what = size_text(system);
  } else {
    const GraphWriter writer(output.path(), arguments.text("output-format"));
    std::size_t count = 0;
    read_graphs(input, arguments.text("format"), [&](const NamedGraph& named) {
      if (++count > 1 && !writer.holds_many())
        input.fail("the file holds more than one graph, which only sparse6 (.s6) can");
      write_aloud(writer, output, stream_of(named.graph), named.names);
      fields = Json::object(
          {{"vertices", named.graph.vertex_count()}, {"edges", named.graph.edge_count()}});
      what = size_text(named.graph);
    });
    if (count > 1) {
      fields = Json::object({{"graphs", count}});
      what = counted(count, "graph");
    }
  }
  notify(input.take_notices());
  output.commit();
  answer(arguments, fields, {row("wrote", output.path() + ": " + what)});
  return done;
}

}  // namespace

Command convert_command() {
  return {
      "convert",
      {"IN -o OUT"},
      "write a graph or a set system in another format",
      "Graphs are written as .col (DIMACS), .gr (PACE), .txt or .tsv (edge list), .csv, .graph "
      "(METIS), .mtx, .graphml or .s6; set systems as .hgr, .scp (OR-Library), .sets or .csv. "
      "A further .gz, .xz, .zst or .bz2 compresses. A warning says what the format cannot hold.",
      {"network.col -o network.graphml.gz"},
      1,
      1,
      {output_flag("OUT", "the file to write"),
       format_flag(),
       output_format_flag(),
       {"sets", "", "the input is a set system, though the output's name does not say so"}},
      run};
}

}  // namespace mfasp::cli
