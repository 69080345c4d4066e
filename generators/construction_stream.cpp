// Lists the edges of a construction. Any edge can be computed from its position, so a shuffled
// order needs only a permutation of positions, which a Feistel network gives without a table.
#include "generators/construction_stream.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <iterator>
#include <memory>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/edge_stream.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "generators/construction.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

using Position = std::uint64_t;

/// `repeat` times, each of `rows` vertices has `columns` edges: to the same run of vertices in a
/// join, and to its successors round a ring in a cycle or an odd clique.
struct Rectangle {
  Position start;
  Position repeat;
  Vertex rows, first_row, row_stride;
  Vertex columns, first_column, column_stride;
  bool ring;

  [[nodiscard]] Edge edge(Position copy, Vertex row, Vertex column) const {
    const auto shift = static_cast<Vertex>(copy);
    if (ring) column += row + 1 + column < rows ? row + 1 : row + 1 - rows;
    return {first_row + shift * row_stride + row, first_column + shift * column_stride + column};
  }
};

struct Layout {
  std::vector<Rectangle> rectangles;
  Position edge_count = 0;

  void add(Wide repeat, const Range& rows, const Range& columns, bool ring) {
    const auto narrow = [](Wide value) { return static_cast<Vertex>(value); };
    if (repeat * rows.size * columns.size == 0) return;
    rectangles.push_back({edge_count, static_cast<Position>(repeat), narrow(rows.size),
                          narrow(rows.first), narrow(rows.stride), narrow(columns.size),
                          narrow(columns.first), narrow(columns.stride), ring});
    edge_count += static_cast<Position>(repeat * rows.size * columns.size);
  }

  [[nodiscard]] Edge edge_at(Position position) const {
    const Rectangle& rectangle =
        *std::prev(std::ranges::upper_bound(rectangles, position, {}, &Rectangle::start));
    const Position offset = position - rectangle.start;
    const Position row = offset / rectangle.columns;
    return rectangle.edge(row / rectangle.rows, static_cast<Vertex>(row % rectangle.rows),
                          static_cast<Vertex>(offset % rectangle.columns));
  }
};

Layout layout_of(const Construction& construction) {
  Layout layout;
  for (const Group& group : construction.groups) {
    if (group.shape == Shape::independent) continue;
    const Wide reach = group.shape == Shape::cycle ? 1 : group.size / 2;
    layout.add(group.repeat, {group.first, group.size, group.size},
               {group.first, reach, group.size}, true);
  }
  for (const Join& join : construction.joins) layout.add(join.repeat, join.left, join.right, false);
  return layout;
}

Vertex vertex_count(const Construction& construction) {
  if (construction.groups.empty()) return 0;
  const Group& last = construction.groups.back();
  return static_cast<Vertex>(last.first + last.size * last.repeat);
}

void send_in_order(const Layout& layout, EdgeBatcher& out) {
  for (const Rectangle& rectangle : layout.rectangles) {
    for (Position copy = 0; copy < rectangle.repeat; ++copy) {
      for (Vertex row = 0; row < rectangle.rows; ++row) {
        for (Vertex column = 0; column < rectangle.columns; ++column) {
          const auto [u, v] = rectangle.edge(copy, row, column);
          out.add(std::min(u, v), std::max(u, v));
        }
      }
    }
  }
}

void send_shuffled(const Layout& layout, const std::vector<Vertex>& number, std::uint64_t seed,
                   EdgeBatcher& out) {
  // The network permutes all numbers of as many bits; those past the last edge are skipped.
  const auto bits = static_cast<unsigned>(std::bit_width(layout.edge_count));
  const unsigned low_bits = bits / 2;
  const Position low_mask = (Position{1} << low_bits) - 1;
  const Position high_mask = (Position{1} << (bits - low_bits)) - 1;
  const std::uint64_t key = scramble(~seed);
  for (Position turn = 0; turn >> bits == 0; ++turn) {
    Position low = turn & low_mask;
    Position high = turn >> low_bits;
    for (std::uint64_t round = 0; round < 2; ++round) {
      high ^= scramble(key + 4 * low + 2 * round) & high_mask;
      low ^= scramble(key + 4 * high + 2 * round + 1) & low_mask;
    }
    const Position position = high << low_bits | low;
    if (position >= layout.edge_count) continue;
    const auto [u, v] = layout.edge_at(position);
    out.add(std::min(number[u], number[v]), std::max(number[u], number[v]));
  }
}

}  // namespace

std::vector<Vertex> numbering(const Construction& construction,
                              std::optional<std::uint64_t> shuffle) {
  const Vertex count = vertex_count(construction);
  return shuffle ? Random(*shuffle).permutation(count) : indices(count);
}

EdgeStream stream_of(const Construction& construction, std::optional<std::uint64_t> shuffle) {
  const auto layout = std::make_shared<const Layout>(layout_of(construction));
  const auto number = std::make_shared<const std::vector<Vertex>>(
      shuffle ? numbering(construction, shuffle) : std::vector<Vertex>());
  return {vertex_count(construction), layout->edge_count, [=](const EdgeSink& sink) {
            EdgeBatcher out(sink);
            if (shuffle) {
              send_shuffled(*layout, *number, *shuffle, out);
            } else {
              send_in_order(*layout, out);
            }
            out.flush();
          }};
}

}  // namespace mfasp
