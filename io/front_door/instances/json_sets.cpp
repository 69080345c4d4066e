#include "io/front_door/instances/json_sets.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "core/index.hpp"
#include "core/text.hpp"
#include "io/front_door/cells/literal.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/instances/named_sets.hpp"
#include "io/front_door/instances/set_table.hpp"
#include "io/front_door/readings/shape.hpp"
#include "io/front_door/wrong_kind.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {
namespace {

/// The Hypergraph Interchange Format, whose edges are the sets.
SetSystem read_hif(Input& input, const Json& document) {
  NamedSets sets;
  const auto name = [&](const Json& item, std::string_view key) {
    const auto found = std::ranges::find(item.items, key, &Json::key);
    if (found == item.items.end()) input.fail_at(item.line, concat("this entry lacks its ", key));
    return cell_of(*found);
  };
  for (const Json& list : document.items) {
    for (const Json& item : list.items) {
      if (list.key == "nodes") sets.declare_element(name(item, "node"));
      if (!among(list.key, {"edges", "incidences"})) continue;
      const Index set = sets.add_set(name(item, "edge"));
      if (list.key == "incidences") sets.add_element(set, name(item, "node"));
    }
  }
  if (document.dump().find("\"weight\":") != std::string::npos) input.ignore("the weights");
  input.note_reading("read as HIF, with its edges as sets of nodes", false);
  return std::move(sets).finish(input);
}

/// Whether the member is a list or an object of further lists or objects.
bool is_nested(const Json& member) { return !member.items.empty() && member.items[0].text.empty(); }

}  // namespace

SetSystem read_json_sets(Input& input, std::optional<TableShape> asked) {
  const Json document = parse_document(input);
  if (std::ranges::count(document.items, "incidences", &Json::key) > 0) {
    return read_hif(input, document);
  }

  const auto inner = std::ranges::find_if(document.items, [](const Json& member) {
    return among(lower_case(member.key), {"sets", "subsets"}) && is_nested(member);
  });
  NamedSets sets;
  for (const Json& member : document.items) {
    if (among(member.key, {"links", "edges"}) && is_nested(member)) {
      refuse_as_graph(input, member.line);
    }
    if (inner == document.items.end() || &member == &*inner) continue;

    if (names_universe(member.key) && !member.items.empty()) {
      for (const Json& element : member.items) sets.declare_element(cell_of(element));
    } else {
      input.ignore(in_quotes(member.key));
    }
  }

  Table table(input, inner == document.items.end() ? document : *inner);
  return sets_in(table, asked, std::move(sets));
}

}  // namespace mfasp
