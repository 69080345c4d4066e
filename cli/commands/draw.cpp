#include "cli/commands/draw.hpp"

#include <optional>
#include <string>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/flags.hpp"
#include "cli/loading.hpp"
#include "core/any_graph.hpp"
#include "core/text.hpp"
#include "drawing/any_picture.hpp"
#include "drawing/graphviz.hpp"
#include "io/bytes/extension.hpp"
#include "io/bytes/output.hpp"
#include "io/front_door/open.hpp"
#include "io/front_door/read_graphs.hpp"
#include "io/stored/record_file.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "reductions/check_solution.hpp"

namespace mfasp::cli {
namespace {

std::string picture_source(const Arguments& arguments) {
  std::optional<Input> file;
  if (arguments.operands.size() > 1) file = open_handed_in(arguments.operands[1]);
  Input* const solution = file ? &*file : nullptr;
  const CheckOptions options = check_options(arguments);
  if (arguments.has("record")) {
    return picture_of(load_record(arguments.text("record")), solution, options);
  }

  Input input = open_input(arguments, arguments.operands[0]);
  if (holds_own_json(input)) return picture_of(load_record(input), solution, options);
  const AnyGraph graph = read_any_graph(input, arguments.text("format"));
  tell_of(input);
  return picture_of(graph, solution, options);
}

Status run(const Arguments& arguments) {
  const std::string path = arguments.required("output");
  const std::string format =
      arguments.text("output-format", path == "-" ? "dot" : extension_of(path));
  choose("picture format", format, {"svg", "pdf", "png", "dot", "tex", "tikz"});
  refuse_overwriting(arguments, arguments.operands);
  Output output(path);

  output.write(render(picture_source(arguments), format));
  output.commit();
  answer(arguments, Json::object({{"file", path}}), {row("wrote", path)});
  return done;
}

}  // namespace

Command draw_command() {
  return {
      "draw",
      {"GRAPH [SOLUTION] -o OUT.svg|.pdf|.png|.dot|.tex",
       "RECORD [SOLUTION] -o OUT.svg|.pdf|.png|.dot|.tex"},
      "draw a graph with a stabilizer, or a construction",
      "Draws a graph with a maximum matching and its Gallai-Edmonds decomposition; with a "
      "solution, also the subsidies and the vertex cover y. Given a record of 'reduce', it draws "
      "the construction with one node for each group of like vertices, and a small source beside "
      "it. A large .blocks file gets one node for each class. A .tex or .tikz file is TikZ with "
      "coordinates that you can edit; pdflatex compiles it alone or as an input. It needs "
      "Graphviz, and refuses over "
      "600 nodes or 3,000 lines.",
      {"network.col solution.json -o network.svg"},
      {1, 2},
      Flags{output_flag("OUT", "the picture"),
            output_format_flag(),
            {"record", "FILE", "draw this record of GRAPH instead of GRAPH"},
            tolerance_flag(),
            max_edges_flag()} +
          input_flags(),
      run};
}

}  // namespace mfasp::cli
