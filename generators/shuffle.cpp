#include "mfasp/shuffle.hpp"

#include <algorithm>
#include <cstdint>
#include <variant>
#include <vector>

#include "core/random.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/error.hpp"
#include "mfasp/families.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {

FamilyMember shuffled(FamilyMember member, std::uint64_t seed) {
  const Graph* const graph = std::get_if<Graph>(&member.instance);
  if (graph == nullptr) {
    throw InputError("shuffle renumbers a graph, and this family gives a set system",
                     "shuffle its reduction instead");
  }

  const std::vector<Vertex> number = Random(seed).permutation(graph->vertex_count());
  member.instance = relabelled(*graph, number);
  for (Vertex& vertex : member.planted) vertex = number[vertex];
  std::ranges::sort(member.planted);
  return member;
}

}  // namespace mfasp
