#include "cli/reduced_output.hpp"

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "cli/describing.hpp"
#include "cli/flag.hpp"
#include "cli/flags.hpp"
#include "cli/progress_line.hpp"
#include "cli/writing.hpp"
#include "generators/construction.hpp"
#include "generators/recipe.hpp"
#include "io/text/json.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"
#include "reductions/reduced_files.hpp"

namespace mfasp::cli {

Flags reduced_file_flags(const std::string& output_help) {
  return {{"dry-run", "", "only print the exact size, however large"},
          output_flag("OUT", output_help),
          output_format_flag(),
          {"record", "FILE", "write the record here instead of OUT.reduction.json"}};
}

std::optional<std::string> record_path(const Arguments& arguments) {
  if (arguments.has("dry-run")) return std::nullopt;
  if (arguments.has("record")) return arguments.text("record");
  const std::string path = arguments.required("output");
  if (path == "-" || path.starts_with("/dev/")) return std::nullopt;
  return path + ".reduction.json";
}

Names write_reduced_aloud(const Arguments& arguments, const Recipe& recipe, const Maps& maps) {
  const std::filesystem::path source = arguments.operands[1];
  refuse_overwriting(arguments, {source});
  refuse_overwriting(arguments, {source}, "record");

  ProgressLine progress("writing");
  const ReducedFiles files{.graph_path = arguments.required("output"),
                           .format = arguments.text("output-format"),
                           .record_path = record_path(arguments),
                           .source_file = source.filename(),
                           .ignored = ignored(),
                           .max_edges = max_edges(arguments),
                           .progress = edges_written(progress)};
  if (!files.record_path) {
    notify("no record is written; name one with --record to map solutions back");
  }
  const WrittenGraph written = write_reduced(recipe, maps, files);
  notify(written.warnings);
  return written.names;
}

void report_reduced(const Arguments& arguments, const Recipe& recipe, const Maps& maps) {
  const std::optional<std::string> record = record_path(arguments);
  const ExactSize size = size_of(maps.construction);
  std::vector<std::string> lines{
      row("reduced graph", size_text(size) + " (" + variant_name(recipe) + ")"),
      row("optimum", formula_text(maps))};
  if (!arguments.has("dry-run")) {
    lines.push_back(row("wrote", arguments.text("output") + (record ? " and " + *record : "")));
  }
  Json fields = size_fields(size);
  fields.set({{"variant", variant_name(recipe)}, {"record", record}});
  answer(arguments, fields, lines);
}

}  // namespace mfasp::cli
