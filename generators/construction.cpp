#include "generators/construction.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/edge_stream.hpp"
#include "core/size.hpp"
#include "core/text.hpp"
#include "generators/block_form.hpp"
#include "generators/construction_stream.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

/// Vertex numbers stop growing here, long after a graph is too large to build.
constexpr Wide far = Wide{1} << 62;

/// A clique of even size is two groups, so its copies are listed one by one.
constexpr Wide most_even_cliques = 1'000'000;

void require_count(Wide count, Wide least, Wide most, const char* what) {
  if (count < least || count > most) {
    throw InputError(concat(what, " must be from ", to_string(least), " to ",
                            readable(to_string(most)), ", but is ", to_string(count)));
  }
}

Wide extent(const Group& group) {
  return std::min(far, std::min(far, group.size) * std::min(far, group.repeat));
}

Wide end_of(std::span<const Group> groups) {
  return groups.empty() ? 0 : std::min(far, groups.back().first + extent(groups.back()));
}

/// Where the tied cliques start, or would.
Wide end_of_groups(const std::vector<Group>& groups) {
  return end_of({groups.begin(), std::ranges::partition_point(groups, [](const Group& group) {
                   return !group.first_host;
                 })});
}

void require_untied(const std::vector<Group>& groups) {
  if (!groups.empty() && groups.back().first_host) {
    throw InputError("tied cliques come after all other groups");
  }
}

void require_within(const Range& range, const std::vector<Group>& groups) {
  if (range.first < 0 || range.size < 0 || range.stride != 0 ||
      range.size > end_of_groups(groups) - range.first) {
    throw InputError("these are no vertices of this construction");
  }
}

}  // namespace

Range Range::part(Count from, Count count) const {
  if (from < 0 || count < 0 || count > size - from) {
    throw InputError(concat("a range of ", to_string(size), " vertices has no ", to_string(count),
                            " from position ", to_string(from)));
  }
  return {first + from, count};
}

Range Construction::add(std::string label, Shape shape, Wide size, Wide repeat) {
  const Wide first = end_of(groups);
  const Group group{std::move(label), shape, size, repeat, first};
  if (extent(group) > 0) groups.push_back(group);
  return {first, extent(group)};
}

Range Construction::independent(Count size, std::string label) {
  require_untied(groups);
  require_count(size, 0, most_class_vertices, "the size of a group");
  return add(std::move(label), Shape::independent, size);
}

Range Construction::cycle(Count size, std::string label) {
  require_untied(groups);
  require_count(size, 3, most_class_vertices, "the size of a cycle");
  return add(std::move(label), Shape::cycle, size);
}

Range Construction::cliques(Count size, Count copies, const std::string& label) {
  require_untied(groups);
  require_count(size, 1, most_class_vertices, "the size of a clique");
  require_count(copies, 0, size % 2 == 0 ? most_even_cliques : most_class_vertices / size,
                "the number of cliques");
  if (size == 1) return independent(copies, label);
  if (size % 2 == 1) return add(label, Shape::clique, size, copies);
  const Wide first = independent(0).first;
  for (Wide copy = 0; copy < copies; ++copy) {
    const Range odd = cliques(size - 1, 1, label);
    join(odd, independent(1, label));
  }
  return {first, size * copies};
}

void Construction::join(const Range& left, const Range& right) {
  for (const Range& range : {left, right}) require_within(range, groups);
  if (left.size == 0 || right.size == 0) return;
  if (left.first < right.first + right.size && right.first < left.first + left.size) {
    throw InputError("the two sides of a join share vertex " +
                     to_string(std::max(left.first, right.first)));
  }
  joins.push_back({left, right});
}

void Construction::tie_cliques(const Range& hosts, Count size) {
  require_within(hosts, groups);
  if (size < 3 || size % 2 == 0) {
    throw InputError("a tied clique needs an odd size of at least 3, not " + to_string(size));
  }
  if (hosts.size == 0) return;
  const Group last = groups.back();
  if (last.first_host && hosts.first < *last.first_host + last.repeat) {
    throw InputError("tie cliques in the order of their hosts, and at most one to each");
  }
  groups.push_back({"", Shape::clique, size, hosts.size, end_of(groups), hosts.first});
  const Wide first = groups.back().first;
  joins.push_back({{first, 1, size}, {hosts.first, 1, 1}, hosts.size});
}

ExactSize Construction::size() const { return blocks().size(); }

Graph Construction::graph(std::optional<std::uint64_t> shuffle, std::uint64_t max_edges) const {
  require_buildable(size(), max_edges, "take its block form");
  return collect(stream_of(*this, shuffle));
}

BlockGraph Construction::blocks(std::optional<std::uint64_t> shuffle) const {
  return BlockForm(*this, shuffle).graph;
}

ExactSize size_of(const Construction& construction) {
  Tally vertices;
  Tally edges;
  for (const Group& group : construction.groups) {
    vertices.add(group.size, group.repeat);
    if (group.shape == Shape::cycle) edges.add(group.size, group.repeat);
    if (group.shape == Shape::clique) edges.add(group.size, group.repeat, group.size / 2);
  }
  for (const Join& join : construction.joins) {
    edges.add(join.left.size, join.right.size, join.repeat);
  }
  return {vertices.digits(), edges.digits()};
}

}  // namespace mfasp
