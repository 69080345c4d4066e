#include <filesystem>

#include "cli/commands/commands.hpp"
#include "cli/describing.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "core/recipe.hpp"

namespace mfasp::cli {
namespace {

/// Writes the graph and its record. Neither appears unless both are complete.
void write_both(const Arguments& arguments, const Maps& maps, Record record,
                const std::string& record_path) {
  const std::string path = arguments.text("output");
  const GraphWriter writer(path, arguments.text("output-format"));
  record.first_vertex = writer.first_number();
  Output graph_file(path);
  std::optional<Output> record_file;
  if (!record_path.empty()) record_file.emplace(record_path);
  write_aloud(writer, graph_file, stream_of(maps.construction, record.recipe.shuffle),
              Names(record.first_vertex));
  graph_file.finish();
  if (record_file) {
    record_file->write(record_text(record));
    record_file->commit();
  }
  graph_file.commit();
}

Status run(const Arguments& arguments) {
  const bool dry = arguments.has("dry-run");
  const std::string& source = arguments.operands[1];
  const Recipe recipe = load_recipe(arguments);
  const Maps maps = maps_for(recipe, source);
  const ExactSize size = size_of(maps.construction);
  Json fields = Json::object({{"vertices", Json::number(size.vertices)},
                              {"edges", Json::number(size.edges)},
                              {"variant", variant_name(recipe)}});
  std::vector<std::string> lines{
      row("reduced graph", size_text(size) + " (" + variant_name(recipe) + ")"),
      row("optimum", formula_text(maps))};
  if (!dry) {
    const std::string path = arguments.required("output");
    require_buildable(maps.construction, max_edges(arguments), maps.way_out);
    refuse_overwriting(arguments, {source});
    const bool stream = path == "-" || path.starts_with("/dev/");
    const std::string record_path =
        arguments.text("record", stream ? "" : path + ".reduction.json");
    if (record_path == path) throw InputError("the graph and its record need two files");
    if (record_path.empty())
      notify("no record is written; name one with --record to map solutions back");
    write_both(arguments, maps,
               {recipe, std::filesystem::path(source).filename(), 1, size, maps.forced},
               record_path);
    fields.set("record", record_path.empty() ? Json() : Json(record_path));
    lines.push_back(row("wrote", record_path.empty() ? path : path + " and " + record_path));
  }
  answer(arguments, fields, lines);
  return done;
}

}  // namespace

Command reduce_command() {
  return {"reduce",
          {"mkec GRAPH -k K [--variant repaired|paper] -o OUT",
           "setcover SETS [--variant compact|paper] [--copies T] -o OUT"},
          "build the stabilizer instance of an MkEC or Set Cover instance",
          "Writes the reduced graph, and beside it the record OUT.reduction.json, from which "
          "map-back and map-forward work. The same input and options give the same bytes.",
          {"mkec network.col -k 6 --shuffle 1 -o reduced.col",
           "setcover stations.sets --variant paper --dry-run"},
          2,
          2,
          recipe_flags() + Flags{{"dry-run", "", "only print the exact size, however large"},
                                 output_flag("OUT", "the graph file"),
                                 output_format_flag(),
                                 {"record", "FILE", "write the record here instead"}},
          run,
          problem_names()};
}

}  // namespace mfasp::cli
