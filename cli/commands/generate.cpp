#include "cli/commands/generate.hpp"

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <variant>
#include <vector>

#include "cli/answer.hpp"
#include "cli/arguments.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/describing.hpp"
#include "cli/flag.hpp"
#include "cli/flags.hpp"
#include "cli/manual/common_text.hpp"
#include "cli/progress_line.hpp"
#include "cli/writing.hpp"
#include "core/edge_stream.hpp"
#include "core/size.hpp"
#include "core/text.hpp"
#include "generators/families/family.hpp"
#include "generators/families/family_list.hpp"
#include "generators/recipe.hpp"
#include "io/bytes/output.hpp"
#include "io/graphs/graph_writer.hpp"
#include "io/sets/set_writer.hpp"
#include "io/text/json.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp::cli {
namespace {

Flags parameter_flags() {
  std::map<std::string, std::vector<std::string>> users;
  for (const Family& family : families()) {
    for (const Parameter& parameter : family.parameters) {
      users[parameter.name].push_back(family.name);
    }
  }
  Flags flags;
  for (const auto& [name, list] : users) {
    flags.push_back({name, "VALUE", "for " + join(list, ", ")});
  }
  return flags;
}

std::string kind_of(const Family& family) {
  if (family.problem == no_reduction) return "stabilizer instance";
  if (source_sets(recipe_for(family.problem)) != nullptr) return "set system";
  return concat("graph for ", family.problem);
}

Status list_families(const Arguments& arguments) {
  std::vector<Json> entries;
  std::string text;
  for (const Family& family : families()) {
    const std::string kind = kind_of(family);
    text += concat('\n', family.name, " (", kind, ")\n", wrapped("  ", family.definition),
                   wrapped("  ", "Optimum: " + family.known));
    Json defaults = Json::object();
    for (const auto& [name, value, help] : family.parameters) {
      text +=
          wrapped("    " + row(concat(name.size() == 1 ? "-" : "--", name, ' ', value), ""), help);
      defaults.set(name, Json::number(value));
    }
    entries.push_back(Json::object({{"name", family.name},
                                    {"kind", kind},
                                    {"definition", family.definition},
                                    {"known", family.known},
                                    {"parameters", defaults}}));
  }
  answer(arguments, Json::object({{"families", entries}}), {std::string(trim(text))});
  return done;
}

Parameters parameters_of(const Arguments& arguments) {
  Parameters given;
  for (const Flag& flag : parameter_flags()) {
    if (arguments.has(flag.name)) given.values[flag.name] = arguments.text(flag.name);
  }
  for (std::size_t at = 1; at < arguments.operands.size(); ++at) {
    const std::vector<std::string> parts = split(arguments.operands[at], '=');
    if (parts.size() != 2 || !given.values.emplace(parts[0], parts[1]).second) {
      throw InputError("unexpected argument " + in_quotes(arguments.operands[at]),
                       "give each parameter once, as --NAME VALUE or NAME=VALUE");
    }
  }
  return given;
}

Status run(const Arguments& arguments) {
  if (arguments.has("list")) return list_families(arguments);
  if (arguments.operands.empty()) {
    throw InputError("name a family", "'mfasp generate --list' shows them");
  }
  const Family& family = family_named(arguments.operands[0]);
  const std::uint64_t seed = arguments.whole("seed").value_or(1);
  Output output(arguments.required("output"));
  const Generated made = family.generate(parameters_of(arguments), seed);
  Json fields = Json::object({{"family", family.name}, {"seed", seed}});
  std::vector<std::string> lines;
  if (const auto* graph = std::get_if<Graph>(&made.instance)) {
    const GraphWriter writer(output.path(), arguments.text("output-format"));
    ProgressLine progress("writing");
    const EdgeStream edges = with_progress(stream_of(*graph), edges_written(progress));
    notify(writer.write(output, edges, Names(writer.first_number())));
    fields.set({{"vertices", graph->vertex_count()}, {"edges", graph->edge_count()}});
    lines.push_back(row("wrote", output.path() + ": " + size_text(size_of(*graph))));
  } else {
    const auto& system = std::get<SetSystem>(made.instance);
    notify(write_sets(output, system, arguments.text("output-format")));
    fields.set({{"elements", system.element_count}, {"sets", system.sets.size()}});
    lines.push_back(row("wrote", output.path() + ": " + size_text(system)));
  }
  output.commit();
  if (made.k) {
    fields.set("k", *made.k);
    lines.push_back(row("k", std::to_string(*made.k)));
  }
  if (made.optimum) {
    fields.set("optimum", decimal(made.optimum));
    lines.push_back(row("optimum", to_string(*made.optimum) +
                                       (made.published ? ", as published" : ", by construction")));
  } else if (!made.planted.empty()) {
    fields.set("upper_bound", made.planted.size());
    lines.push_back(row("upper bound", concat(made.planted.size(),
                                              ", the planted vertices; the optimum may be lower")));
  }
  answer(arguments, fields, lines);
  return done;
}

}  // namespace

Command generate_command() {
  return {"generate",
          {"FAMILY [--NAME VALUE]... [--seed SEED] -o OUT", "--list"},
          "make a seeded graph, set system or stabilizer instance",
          "Writes one instance of a family, such as a random graph or a set system with a planted "
          "cover. --list describes each family: its parameters, their defaults, and what is known "
          "of its optimum. A parameter may also be written NAME=VALUE. The same parameters and "
          "seed give the same bytes everywhere.",
          {"planted-clique -n 30 -p 0.2 -s 6 --seed 7 -o planted.col"},
          {0, 100},
          Flags{{"list", "", "describe the families"},
                {"seed", "SEED", "default 1"},
                output_flag("OUT", "the file to write"),
                output_format_flag()} +
              parameter_flags(),
          run,
          names_of(families())};
}

}  // namespace mfasp::cli
