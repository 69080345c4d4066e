#include "generators/construction.hpp"

#include "core/size.hpp"

namespace mfasp {
namespace {

/// Vertex numbers stop growing here, long after a graph is too large to build.
constexpr Wide far = Wide{1} << 62;

}  // namespace

Range Construction::add(std::string label, Shape shape, Wide size, Wide repeat) {
  const auto extent = [](const Group& group) {
    return std::min(far, std::min(far, group.size) * std::min(far, group.repeat));
  };
  const Wide first =
      groups.empty() ? 0 : std::min(far, groups.back().first + extent(groups.back()));
  const Group group{std::move(label), shape, size, repeat, first};
  if (extent(group) > 0) groups.push_back(group);
  return {first, extent(group)};
}

void Construction::tie_cliques(Range hosts, Wide size) {
  const Wide first = add("", Shape::clique, size, hosts.size).first;
  groups.back().first_host = hosts.first;
  joins.push_back({{first, 1, size}, {hosts.first, 1, 1}, hosts.size});
}

ExactSize size_of(const Construction& construction) {
  Tally vertices;
  Tally edges;
  for (const Group& group : construction.groups) {
    vertices.add(group.size, group.repeat);
    if (group.shape == Shape::cycle) edges.add(group.size, group.repeat);
    if (group.shape == Shape::clique) edges.add(group.size, group.repeat, group.size / 2);
  }
  for (const Join& join : construction.joins)
    edges.add(join.left.size, join.right.size, join.repeat);
  return {vertices.digits(), edges.digits()};
}

}  // namespace mfasp
