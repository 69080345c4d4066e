#include "cli/describing.hpp"

#include <optional>
#include <string>
#include <vector>

#include "cli/answer.hpp"
#include "core/any_stabilizer.hpp"
#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "io/text/json.hpp"
#include "io/text/markup.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/maps.hpp"

namespace mfasp::cli {

std::string size_text(const ExactSize& size) {
  return concat(with_commas(size.vertices), size.vertices == "1" ? " vertex, " : " vertices, ",
                with_commas(size.edges), size.edges == "1" ? " edge" : " edges");
}

std::string size_text(const SetSystem& system) {
  return counted(system.sets.size(), "set") + " over " + counted(system.element_count, "element");
}

Json size_fields(const ExactSize& size) {
  return Json::object(
      {{"vertices", Json::number(size.vertices)}, {"edges", Json::number(size.edges)}});
}

std::string cost_text(const AnyResult& result) {
  const std::string cost = to_string(result.cost);
  if (!result.optimal) {
    return cost + ", not proved optimal; lower bound " + to_string(result.lower_bound);
  }
  if (result.proof == Proof::exact) return cost + ", proved optimal";
  return cost + ", proved optimal by CBC, in floating point";
}

Json proof_field(Proof proof) {
  if (proof == Proof::none) return {};
  return proof == Proof::exact ? "exact" : "floating-point";
}

std::string listed(const std::vector<std::string>& names) {
  std::string text;
  for (const std::string& name : names) {
    text += ' ' + (has_control_character(name) ? json_quoted(name) : word_quoted(name));
  }
  return text;
}

std::string formula_text(const Maps& maps) {
  const std::string size = maps.forced.empty() ? "x" : concat("(x - ", maps.forced.size(), ')');
  return concat(to_string(maps.base), " + ", to_string(Half{maps.weight}), ' ', size,
                ", for a least cover of x ", maps.members);
}

void describe_statistics(const AnyResult& result, Json& fields, std::vector<std::string>& lines) {
  Json statistics = Json::object();
  lines.emplace_back();
  for (const auto& [name, value] : result.statistics) {
    statistics.set(name, Json::number(value));
    if (value != "0") lines.push_back(row(name, value, 36));
  }
  fields.set("stats", statistics);
}

Json decimal(const std::optional<Fraction>& value) {
  return value ? Json::number(to_decimal(*value)) : Json();
}

std::string describe_cover(const Maps& maps, const Cover& cover, Json& fields,
                           const char* edges_field) {
  std::vector<std::string> names;
  for (const Index member : cover.members) names.push_back(maps.names[member]);
  fields.set("cover", names);
  fields.set("size", names.size());
  std::vector<std::vector<std::string>> edges;
  for (const Edge edge : cover.edges) edges.push_back({maps.names[edge.u], maps.names[edge.v]});
  if (!edges.empty()) fields.set(edges_field, edges);
  std::string line = row("cover", counted(names.size(), maps.member, maps.members) +
                                      (names.empty() ? "" : ":" + listed(names)));
  if (const auto assignment = maps.assignment(cover.members)) {
    fields.set("assignment", assignment->empty() ? Json() : Json(*assignment));
    line += '\n' + row("assignment", assignment->empty()
                                         ? "none: the cover has more sets than there are variables"
                                         : "these literals satisfy the formula");
  }
  return line;
}

}  // namespace mfasp::cli
