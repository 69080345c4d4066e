#include <boost/multiprecision/cpp_int.hpp>

#include "core/text.hpp"
#include "generators/construction.hpp"

namespace mfasp {
namespace {

using Big = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                          boost::multiprecision::et_off>;

/// Vertex numbers stop growing here, long after a graph is too large to build.
constexpr Wide far = Wide{1} << 62;

constexpr std::uint64_t most_vertices = 2'000'000'000;
constexpr std::uint64_t most_edges = std::uint64_t{1} << 50;

std::pair<Big, Big> count(const Construction& construction) {
  Big vertices = 0;
  Big edges = 0;
  for (const Group& group : construction.groups) {
    const Big all = Big(group.size) * Big(group.repeat);
    vertices += all;
    if (group.shape == Shape::cycle) edges += all;
    if (group.shape == Shape::clique) edges += all * Big(group.size / 2);
  }
  for (const Join& join : construction.joins) {
    edges += Big(join.left.size) * Big(join.right.size) * Big(join.repeat);
  }
  return {vertices, edges};
}

/// "894,060", or "6.3e17" once the digits stop being readable.
std::string readable(const Big& number) {
  const std::string digits = number.str();
  if (digits.size() <= 12) return with_commas(digits);
  return concat(digits[0], '.', digits[1], 'e', digits.size() - 1);
}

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

ExactSize size_of(const Construction& construction) {
  const auto [vertices, edges] = count(construction);
  return {vertices.str(), edges.str()};
}

void require_buildable(const Construction& construction, std::uint64_t max_edges,
                       std::string_view way_out) {
  const auto [vertices, edges] = count(construction);
  if (const Big limit = std::min(max_edges, most_edges); edges > limit) {
    throw InputError(concat("this graph would have ", readable(edges), " edges (limit ",
                            readable(limit), "); ", way_out, ", or raise --max-edges"));
  }
  if (vertices > most_vertices) {
    throw InputError(concat("this graph would have ", readable(vertices), " vertices (limit ",
                            readable(most_vertices), "); ", way_out));
  }
}

}  // namespace mfasp
