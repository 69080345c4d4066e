#include "drawing/source_picture.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "drawing/graphviz.hpp"
#include "generators/recipe.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "reductions/maps.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {

std::string source_cluster(const Recipe& recipe, const Maps& maps, const Members& cover) {
  constexpr std::size_t most_members = 12;
  constexpr std::size_t most_lines = 30;
  if (maps.member_count > most_members) return "";

  std::vector<std::string> lines;
  if (const NamedGraph* named = source_graph(recipe)) {
    for (const auto [u, v] : named->graph.edges()) lines.push_back(concat('s', u, " -- s", v));
  } else {
    const SetSystem& system = *source_sets(recipe);
    for (Index set = 0; set < system.sets.size(); ++set) {
      for (const Element element : system.sets[set]) {
        const std::string name = label_text(system.element_names[element]);
        lines.push_back(
            concat('e', element, " [label=<", name, ">]; e", element, " -- s", set, " [minlen=2]"));
      }
    }
  }
  if (lines.size() > most_lines) return "";

  for (Index at = 0; at < maps.member_count; ++at) {
    const char* const fill = std::ranges::count(cover, at) > 0 ? ink::one : ink::y;
    lines.push_back(concat('s', at, " [shape=box, fontcolor=white, fillcolor=\"", fill,
                           "\", label=<<b>", label_text(maps.names[at]), "</b>>]"));
  }
  const std::optional<std::uint64_t> k = k_of(recipe);
  const std::string title = k ? concat("the source, k = ", *k) : "the source";
  return concat("subgraph cluster_source {\nlabel=\"", title,
                "\"; style=\"rounded,filled\"; color=\"#f0f0f0\"; margin=16;\n", join(lines, ";\n"),
                "}\n");
}

}  // namespace mfasp
