#include "solver/blocks/first_matchings.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "solver/assignment.hpp"
#include "solver/blocks/class_graph.hpp"
#include "solver/blocks/class_matching.hpp"

namespace mfasp {
namespace {

/// Twice a largest fractional matching, from a flow in the bipartite double cover. Each class is
/// two nodes there: the vertices that its inner edges can cover, and the rest.
std::vector<Pairing> doubled_matching(const ClassGraph& graph) {
  std::vector<Amount> sizes;
  Lists links;
  for (Index at = 0; at < graph.vertices.size(); ++at) {
    sizes.insert(sizes.end(), {2 * graph.inner[at], graph.vertices[at] - 2 * graph.inner[at]});
    for (const Index node : {2 * at, 2 * at + 1}) {
      if (node % 2 == 0) links.add(node);
      for (const Index other : graph.joins.neighbours(at)) {
        if (sizes[node] == 0) break;
        links.add(2 * other + 1);
        if (graph.inner[other] > 0) links.add(2 * other);
      }
      links.close();
    }
  }
  Assignment flow(sizes, sizes, links);
  flow.offer(indices(sizes.size()));

  ClassGraph twice{{}, graph.vertices, graph.inner};
  for (Amount& size : twice.vertices) size *= 2;
  for (Amount& room : twice.inner) room *= 2;
  ClassMatching doubled(twice);
  for (const Assignment::Link& link : flow.links()) {
    doubled.add({link.source / 2, link.sink / 2, link.flow});
  }
  doubled.consolidate();
  return doubled.pairings();
}

}  // namespace

void fill_greedily(const ClassGraph& graph, ClassMatching& matching) {
  std::vector<Index> degrees;
  for (Index at = 0; at < graph.vertices.size(); ++at) {
    matching.add({at, at, std::min(matching.inner_room(at), matching.exposed(at) / 2)});
    degrees.push_back(graph.joins.degree(at));
  }

  // A class with few joins has few alternatives, so it chooses first, and chooses another such.
  const Lists by_degree = Lists::by_label(degrees, count_of(degrees));
  std::vector<Index> partners;
  for (const Index a : by_degree.items()) {
    if (matching.exposed(a) == 0) continue;
    partners.clear();
    for (const Index b : graph.joins.neighbours(a)) {
      if (matching.exposed(b) > 0) partners.push_back(b);
    }
    std::ranges::sort(partners, {}, [&](Index b) { return std::pair(degrees[b], b); });
    for (const Index b : partners) {
      matching.add({a, b, std::min(matching.exposed(a), matching.exposed(b))});
    }
  }
  matching.consolidate();
}

ClassMatching rounded_flow(const ClassGraph& graph) {
  const std::vector<Pairing> doubled = doubled_matching(graph);
  ClassMatching matching(graph);
  Lists ends;
  for (const auto [a, b, halves] : doubled) {
    matching.add({a, b, halves / 2});
    if (halves % 2 != 0 && a != b) {
      ends.add(a);
      ends.add(b);
    }
    ends.close();
  }

  // The odd halves are rounded down and up in turn along trails, so that a class which a trail
  // passes through keeps its total.
  const Lists odd_at = ends.transposed(count_of(graph.vertices));
  std::vector<Index> looked_at(odd_at.size(), 0);
  std::vector<char> rounded(doubled.size(), 0);
  const auto walk = [&](Index at) {
    for (bool up = false; looked_at[at] < odd_at[at].size();) {
      const Index next = odd_at[at][looked_at[at]];
      ++looked_at[at];
      if (rounded[next] != 0) continue;
      rounded[next] = 1;

      const Index other = doubled[next].a + doubled[next].b - at;
      if (up) matching.add({at, other, 1});
      up = !up;
      at = other;
    }
  };

  for (const bool only_odd : {true, false}) {
    for (Index at = 0; at < odd_at.size(); ++at) {
      while (looked_at[at] < odd_at[at].size() && (!only_odd || odd_at[at].size() % 2 != 0)) {
        walk(at);
      }
    }
  }
  fill_greedily(graph, matching);
  return matching;
}

}  // namespace mfasp
