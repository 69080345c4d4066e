#include "core/graph_builder.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <vector>

#include "core/ensure.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

/// Sorts a row and drops repeats; returns its new end. `bits` is scratch and stays all zero.
Vertex* sort_row(Vertex* begin, Vertex* end, Vertex vertex_count,
                 std::vector<std::uint64_t>& bits) {
  if (std::adjacent_find(begin, end, std::greater_equal<>()) == end) return end;
  const std::size_t words = vertex_count / 64 + 1;
  if (static_cast<std::size_t>(end - begin) * 16 < words) {
    std::sort(begin, end);
    return std::unique(begin, end);
  }
  bits.resize(words);
  for (const Vertex* v = begin; v != end; ++v) bits[*v / 64] |= std::uint64_t{1} << (*v % 64);
  for (std::size_t word = 0; word < words; ++word) {
    for (; bits[word] != 0; bits[word] &= bits[word] - 1) {
      *begin++ = static_cast<Vertex>(word * 64) + static_cast<Vertex>(std::countr_zero(bits[word]));
    }
  }
  return begin;
}

}  // namespace

Graph GraphBuilder::build(Vertex vertex_count) const {
  const auto for_each_edge = [&](auto visit) {
    for (const auto& chunk : full_) std::ranges::for_each(chunk, visit);
    std::ranges::for_each(last_, visit);
  };
  Graph graph;
  graph.vertex_count_ = vertex_count;
  auto& first = graph.first_;
  auto& rows = graph.neighbours_;
  // Shifted by one more than usual, so that filling moves each start into its final place.
  first.assign(std::size_t{vertex_count} + 2, 0);
  for_each_edge([&](Edge edge) {
    ensure(edge.u < vertex_count && edge.v < vertex_count, "edges end at vertices");
    ++first[edge.u + 2];
    ++first[edge.v + 2];
  });
  std::partial_sum(first.begin(), first.end(), first.begin());
  rows.resize(first.back());
  first.pop_back();
  for_each_edge([&](Edge edge) {
    rows[first[edge.u + 1]++] = edge.v;
    rows[first[edge.v + 1]++] = edge.u;
  });

  std::vector<std::uint64_t> bits;
  Vertex* kept = rows.data();
  Vertex* begin = rows.data();
  for (Vertex v = 0; v < vertex_count; ++v) {
    Vertex* const end = rows.data() + first[v + 1];
    Vertex* const sorted_end = sort_row(begin, end, vertex_count, bits);
    kept = kept == begin ? sorted_end : std::copy(begin, sorted_end, kept);
    first[v + 1] = static_cast<std::size_t>(kept - rows.data());
    begin = end;
  }
  rows.resize(first.back());
  return graph;
}

}  // namespace mfasp
