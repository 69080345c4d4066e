#include "cli/flags.hpp"

#include <cstdint>
#include <filesystem>
#include <string>
#include <system_error>
#include <vector>

#include "cli/arguments.hpp"
#include "cli/console.hpp"
#include "cli/flag.hpp"
#include "core/fraction.hpp"
#include "core/lists.hpp"
#include "core/text.hpp"
#include "generators/recipe.hpp"
#include "io/front_door/open.hpp"
#include "io/graphs/format_list.hpp"
#include "io/sets/format_list.hpp"
#include "io/text/input.hpp"
#include "io/text/words.hpp"
#include "mfasp/error.hpp"
#include "mfasp/files.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "models/kinds/model_kinds.hpp"
#include "reductions/check_solution.hpp"
#include "solver/solve.hpp"

namespace mfasp::cli {

Flag encoding_flag() {
  return {"encoding", "NAME",
          "the input's encoding, such as cp1251 or shift_jis, if it is not UTF-8"};
}

Flags input_flags() {
  std::vector<std::string> choices = graph_format_names();
  const std::vector<std::string> sets = set_format_names();
  const std::string help =
      "the input's format, if it is not to be detected. Graphs: " + join(choices, ", ") +
      ". Set systems: " + join(sets, ", ");
  choices.insert(choices.end(), sets.begin(), sets.end());
  sort_unique(choices);
  return {{"format", "NAME", help, 0, false, choices},
          encoding_flag(),
          {"columns", "A,B", "the two columns of a table to read, by heading or by number from 1"},
          {"header", "", "a table's first row is a header"},
          {"no-header", "", "a table's first row is data"},
          {"missing", "",
           "take an empty cell, NA, NaN or null for no name, and let edges use undeclared nodes"},
          {"hash-names", "",
           "a table's names may start with # or %, so a comment needs a blank after its sign"},
          {"skip", "N", "leave out the first N lines"},
          {"sheet", "NAME", "the sheet of a workbook, by name or by number from 1"},
          {"member", "PATH", "the file to read in a zip or tar archive"}};
}

Input open_input(const Arguments& arguments, const std::string& path) {
  FileOptions options{.sheet = arguments.text("sheet"),
                      .member = arguments.text("member"),
                      .missing = arguments.has("missing"),
                      .hash_names = arguments.has("hash-names"),
                      .skip = arguments.whole("skip").value_or(0),
                      .encoding = arguments.text("encoding")};
  if (arguments.has("columns")) options.columns = split(arguments.text("columns"), ',');
  if (arguments.has("header") && arguments.has("no-header")) {
    throw InputError("give --header or --no-header, not both");
  }
  if (arguments.has("header") || arguments.has("no-header")) {
    options.header = arguments.has("header");
  }
  return opened(Input(path), options);
}

Flag output_flag(const std::string& value, const std::string& help) {
  return {"output", value, help, 'o'};
}

Flag output_format_flag() {
  return {"output-format", "NAME", "the output's format, if not that of its extension"};
}

Flag tolerance_flag() {
  return {"tolerance", "T", "let each value of a solution be off by T, as in 1e-6 (default 0)"};
}

Flag max_edges_flag() {
  return {"max-edges", "N", "refuse to build a graph of more edges (default 200 million)"};
}

Flag model_flag() {
  return {"model", "NAME", "roots, structural, source, kernel (default) or plain",
          0,       false,  model_names()};
}

Flag prune_flag() {
  return {"prune", "", "drop the sets or vertices that the cover can do without"};
}

Flags solver_flags() {
  return {{"algorithm", "A",
           join(algorithm_names(), ", ") +
               ". The default, auto, is exact. The next four are the paper's Theorems 4, 3, 2 and "
               "28; heuristic is a local search",
           0, false, algorithm_names()},
          {"time-limit", "SECONDS",
           "stop then, with the best solution so far and a lower bound; Ctrl-C does the same"},
          {"exact", "", "prove in integer arithmetic alone, without the floating-point solver CBC"},
          {"threads", "N", "how many cores to use (default all)"},
          {"seed", "SEED", "varies the searches, and --algorithm random (default 1)"},
          {"stats", "", "show what preprocessing removed and where the time went"}};
}

Flags variant_flags() {
  std::vector<std::string> choices;
  std::string help = "which construction to build";
  for (const std::string& problem : problem_names()) {
    std::vector<std::string> names = variant_names(recipe_for(problem));
    choices.insert(choices.end(), names.begin(), names.end());
    names[0] += " (default)";
    help += concat(". For ", problem, ": ", join(names, ", "));
  }
  sort_unique(choices);
  return {{"variant", "NAME", help, 0, false, choices},
          {"copies", "T",
           "how often the graph repeats each vertex or set of the source (default as in the paper, "
           "or 1 for sparse)"}};
}

Flags recipe_flags() {
  return Flags{{"k", "K", "mkec: how many edges to span; densest: how many vertices to choose"}} +
         variant_flags() +
         Flags{{"shuffle", "SEED", "permute the vertex numbers and the edge order"},
               max_edges_flag()} +
         input_flags();
}

std::uint64_t max_edges(const Arguments& arguments) {
  return arguments.whole("max-edges").value_or(default_max_edges);
}

Fraction tolerance_of(const Arguments& arguments) {
  const std::string given = arguments.text("tolerance", "0");
  if (!is_number(given) || parse_fraction(given) < 0 || parse_fraction(given) > Fraction(1, 10)) {
    throw InputError("--tolerance takes a number from 0 to 0.1, not " + in_quotes(given));
  }
  return parse_fraction(given);
}

CheckOptions check_options(const Arguments& arguments) {
  return {tolerance_of(arguments), max_edges(arguments), arguments.has("prune")};
}

SolveOptions solve_options(const Arguments& arguments) {
  SolveOptions options{
      .algorithm = algorithm_named(arguments.text("algorithm", "auto")),
      .time_limit = arguments.seconds("time-limit"),
      .threads = static_cast<unsigned>(arguments.whole("threads", 1, 4096).value_or(0)),
      .seed = arguments.whole("seed").value_or(1),
      .exact = arguments.has("exact")};
  if (options.time_limit) *options.time_limit -= seconds_since_start();
  return options;
}

void refuse_overwriting(const Arguments& arguments, const std::vector<std::string>& inputs,
                        const std::string& flag) {
  for (const std::string& input : inputs) {
    std::error_code ignored;
    if (std::filesystem::is_regular_file(input, ignored) &&
        std::filesystem::equivalent(input, arguments.text(flag), ignored)) {
      throw InputError("the output would replace this input", "choose another name").at(input);
    }
  }
}

}  // namespace mfasp::cli
