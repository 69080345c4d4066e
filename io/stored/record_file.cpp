#include "io/stored/record_file.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "core/any_graph.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "core/text.hpp"
#include "core/version.hpp"
#include "generators/recipe.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "io/text/json_reader.hpp"
#include "io/text/name_table.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {
namespace {

/// Version 2 adds "form". A record that does not need it is written as version 1.
constexpr std::uint64_t newest_version = 2;

Json list_names(const Names& names, std::size_t count) {
  std::vector<std::string> all;
  for (std::size_t at = 0; at < count; ++at) all.push_back(names[at]);
  return all;
}

Json parameters_of(const Recipe& recipe) {
  Json parameters = Json::object({{"variant", variant_name(recipe)}});
  const std::optional<std::uint64_t> k = k_of(recipe);
  if (k) parameters.set("k", *k);
  // Corpora store the checksums of records. In those, only a problem with k leaves this out if
  // null.
  if (!k || copies_of(recipe)) parameters.set("copies", copies_of(recipe));
  return parameters;
}

Json source_of(const Record& record) {
  Json source = Json::object({{"file", record.source_file}});
  if (const NamedGraph* named = source_graph(record.recipe)) {
    std::vector<std::vector<Vertex>> edges;
    for (const Edge edge : named->graph.edges()) edges.push_back({edge.u, edge.v});
    source.set("vertices", list_names(named->names, named->graph.vertex_count()));
    source.set("edges", edges);
    return source;
  }

  const SetSystem& system = *source_sets(record.recipe);
  source.set("elements", list_names(system.element_names, system.element_count));
  source.set("set_names", list_names(system.set_names, system.sets.size()));
  source.set("sets", system.sets);
  return source;
}

/// A hash of what determines the graph. The size alone would miss a changed edge or seed.
std::string checksum(const Record& record) {
  const Recipe& recipe = record.recipe;
  std::uint64_t hash = recipe.shuffle ? scramble(*recipe.shuffle) + 1 : 0;
  const auto add = [&](std::uint64_t value) { hash = scramble(hash + value + 1); };
  if (record.form == Form::blocks) add(0);
  if (const NamedGraph* named = source_graph(recipe)) {
    for (const Edge edge : named->graph.edges()) add(std::uint64_t{edge.u} << 32 | edge.v);
  } else {
    for (const auto& set : source_sets(recipe)->sets) {
      for (const Element element : set) add(element);
      add(no_index);
    }
  }
  return std::to_string(hash);
}

std::pair<Names, Index> read_names(const JsonReader& json, const Json& source, const char* key) {
  NameTable names;
  for (const Json& item : json.list(json.member(source, key), key)) {
    const Index expected = names.size();
    if (names.add_exactly(json.text(item, "a name")) != expected) {
      json.fail(item, "the name " + in_quotes(item.text) + " appears twice");
    }
  }
  const Index count = names.size();
  return {std::move(names).take(), count};
}

std::vector<Index> read_positions(const JsonReader& json, const std::vector<Json>& items,
                                  Index count) {
  std::vector<Index> positions;
  for (const Json& item : items) {
    const std::uint64_t position = json.whole(item, "a position");
    if (position >= count) {
      json.fail(item,
                concat("position ", position, " is out of range (there are ", count, " names)"));
    }
    positions.push_back(static_cast<Index>(position));
  }
  return positions;
}

NamedGraph read_source_graph(const JsonReader& json, const Json& source) {
  auto [names, count] = read_names(json, source, "vertices");
  std::vector<Edge> edges;
  for (const Json& item : json.list(json.member(source, "edges"), "\"edges\"")) {
    const std::vector<Index> ends = read_positions(json, json.list(item, "an edge", 2), count);
    edges.push_back({ends[0], ends[1]});
  }
  return {Graph(count, edges), std::move(names)};
}

SetSystem read_source_sets(const JsonReader& json, const Json& source) {
  SetSystem system;
  Index set_count = 0;
  std::tie(system.element_names, system.element_count) = read_names(json, source, "elements");
  std::tie(system.set_names, set_count) = read_names(json, source, "set_names");
  for (const Json& item : json.list(json.member(source, "sets"), "\"sets\"", set_count)) {
    system.sets.push_back(read_positions(json, json.list(item, "a set"), system.element_count));
  }
  return system;
}

Recipe read_recipe(const JsonReader& json) {
  const Json& root = json.root();
  const Json& parameters = json.member(root, "parameters");
  const Json& source = json.member(root, "source");
  const Json& problem = json.member(root, "problem");
  const std::string& name = json.text(problem, "\"problem\"");
  if (std::ranges::count(problem_names(), name) == 0) {
    json.fail(problem, "the problem " + in_quotes(name) + " is unknown");
  }

  Recipe recipe = recipe_for(name);
  if (source_graph(recipe) != nullptr) {
    set_source(recipe, read_source_graph(json, source));
  } else {
    set_source(recipe, read_source_sets(json, source));
  }

  if (k_of(recipe)) set_k(recipe, json.whole(json.member(parameters, "k"), "\"k\""));
  if (const Json* copies = json.find(parameters, "copies")) {
    set_copies(recipe, static_cast<Index>(json.whole(*copies, "\"copies\"", no_index)));
  }
  const Json& variant = json.member(parameters, "variant");
  json.blaming(variant, [&] { set_variant(recipe, variant.text); });
  if (const Json* shuffle = json.find(root, "shuffle")) {
    recipe.shuffle = json.whole(*shuffle, "\"shuffle\"");
  }
  return recipe;
}

}  // namespace

std::string record_text(const Record& record) {
  const Recipe& recipe = record.recipe;
  const bool in_blocks = record.form == Form::blocks;
  Json all =
      Json::object({{"format", "mfasp-reduction"},
                    {"version", in_blocks ? 2 : 1},
                    {"program_version", program_version()},
                    {"problem", problem_name(recipe)},
                    {"parameters", parameters_of(recipe)},
                    // As a string, since many JSON tools round large numbers.
                    {"shuffle", recipe.shuffle ? Json(std::to_string(*recipe.shuffle)) : Json()},
                    {"first_vertex", record.first_vertex},
                    {"vertices", Json::number(record.size.vertices)},
                    {"edges", Json::number(record.size.edges)},
                    {"forced_sets", record.forced_sets},
                    {"checksum", checksum(record)}});
  if (in_blocks) all.set("form", name_of(record.form));
  if (!record.ignored.empty()) all.set("ignored", record.ignored);
  all.set("source", source_of(record));

  std::vector<std::string> lines;
  for (const Json& member : all.items) {
    lines.push_back(json_quoted(member.key) + ": " + member.dump());
  }
  return "{" + join(lines, ",\n ") + "}\n";
}

bool holds_own_json(Input& input) {
  constexpr std::size_t most_leading_blanks = 1024;
  if (!trim(input.peek(most_leading_blanks)).starts_with('{')) return false;
  return input.peek_all().find("\"mfasp-") != std::string_view::npos;
}

Record read_record(Input& input) {
  const JsonReader json(input);
  json.check_format("mfasp-reduction", newest_version, true);
  const Json& root = json.root();
  Record record{read_recipe(json)};

  if (const Json* form = json.find(root, "form")) {
    record.form = json.blaming(*form, [&] { return form_named(form->text); });
  }
  if (const Json* file = json.find(json.member(root, "source"), "file")) {
    record.source_file = json.text(*file, "\"file\"");
  }
  if (const Json* ignored = json.find(root, "ignored")) {
    for (const Json& item : json.list(*ignored, "\"ignored\"")) {
      record.ignored.push_back(json.text(item, "a sentence"));
    }
  }
  record.first_vertex =
      static_cast<Index>(json.whole(json.member(root, "first_vertex"), "\"first_vertex\"", 1));
  record.size = {json.text(json.member(root, "vertices"), "\"vertices\""),
                 json.text(json.member(root, "edges"), "\"edges\"")};
  record.forced_sets = read_positions(
      json, json.list(json.member(root, "forced_sets"), "\"forced_sets\""), no_index);
  if (const Json& stored = json.member(root, "checksum"); stored.text != checksum(record)) {
    json.fail(stored, "the checksum does not match: the source or the seed was changed");
  }
  return record;
}

}  // namespace mfasp
