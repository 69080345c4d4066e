#include "generators/families/sets.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "core/require.hpp"
#include "generators/families/family.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {
namespace {

/// For each element, its sets.
using Rows = std::vector<std::vector<Index>>;

Generated system_of(const Rows& rows, Index set_count, std::vector<Index> planted = {}) {
  SetSystem system{count_of(rows), std::vector<std::vector<Element>>(set_count)};
  for (Element element = 0; element < rows.size(); ++element) {
    for (const Index set : rows[element]) system.sets[set].push_back(element);
  }
  sort_unique(planted);
  const auto optimum = planted.empty() ? std::nullopt : std::optional<Fraction>(planted.size());
  return {std::move(system), optimum, std::nullopt, std::move(planted)};
}

/// Renumbers sets and elements at random, so that their order does not give the planted cover away.
Generated hidden(Rows rows, Index set_count, std::vector<Index> planted, Random& random) {
  const std::vector<Index> number = random.permutation(set_count);
  random.shuffle(rows);
  for (std::vector<Index>& row : rows) {
    for (Index& set : row) set = number[set];
  }
  for (Index& set : planted) set = number[set];
  return system_of(rows, set_count, std::move(planted));
}

std::vector<Index> random_row(Random& random, Index size, Index set_count) {
  const std::vector<std::uint64_t> drawn = sample(random, size, set_count);
  return {drawn.begin(), drawn.end()};
}

Generated uniform(const Parameters& given, Random& random) {
  const Index elements = given.whole("elements", 1);
  const Index sets = given.whole("sets", 1);
  const Index frequency = given.whole("frequency", 1, sets);
  require_size(Wide{elements} * frequency);
  Rows rows;
  while (rows.size() < elements) rows.push_back(random_row(random, frequency, sets));
  return system_of(rows, sets);
}

Generated planted_cover(const Parameters& given, Random& random) {
  const Index elements = given.whole("elements", 1);
  const Index sets = given.whole("sets", 1);
  const Index s = given.whole("s", 1, elements);
  const Index frequency = given.whole("frequency", 1, sets);
  require(Wide{s} * frequency <= sets, "sets must be at least s times frequency; lower either");
  require_size(Wide{elements} * frequency);
  // The planted sets are those below s. Element i < s has set i and sets that the others lack.
  Rows rows(s);
  for (Index at = 0; at < s * frequency; ++at) rows[at % s].push_back(at);
  while (rows.size() < elements) {
    std::vector<Index>& row = rows.emplace_back(random_row(random, frequency, sets));
    if (row[0] < s) continue;
    const Index replaced = random.below(frequency);
    row[replaced] = random.below(s);
  }
  return hidden(std::move(rows), sets, indices(s), random);
}

/// The system on 3n points: three copies of the one on n, and every triple across them.
Rows tripled(const Rows& triples, Index n) {
  Rows rows;
  for (Index point = 0; point < n; ++point) rows.push_back({point, n + point, 2 * n + point});
  for (const std::vector<Index>& triple : triples) {
    for (Index a = 0; a < 3; ++a) {
      for (Index b = 0; b < 3; ++b) {
        rows.push_back({a * n + triple[0], b * n + triple[1], (6 - a - b) % 3 * n + triple[2]});
      }
    }
  }
  return rows;
}

/// Bose's system on Z5 x Z3.
Rows fifteen_points() {
  Rows rows;
  for (Index x = 0; x < 5; ++x) {
    rows.push_back({x, 5 + x, 10 + x});
    for (Index y = 0; y < x; ++y) {
      for (Index level = 0; level < 3; ++level) {
        rows.push_back({5 * level + x, 5 * level + y, 5 * ((level + 1) % 3) + 3 * (x + y) % 5});
      }
    }
  }
  return rows;
}

Generated steiner(const Parameters& given, Random& /*random*/) {
  const Index n = given.whole("n", 3, 10'000);
  Index size = n % 5 == 0 ? 15 : 1;
  Rows rows = size == 15 ? fifteen_points() : Rows();
  for (; 3 * size <= n; size *= 3) rows = tripled(rows, size);
  require(size == n, "n must be 3 or 15 times a power of 3: 3, 9, 15, 27, 45, 81, 135, 243, ...");
  Generated made = system_of(rows, n);
  constexpr std::array<std::pair<Index, Index>, 8> published{
      {{3, 1}, {9, 5}, {15, 9}, {27, 18}, {45, 30}, {81, 61}, {135, 103}, {243, 198}}};
  for (const auto& [points, optimum] : published) {
    if (points == n) made.optimum = optimum;
  }
  made.published = true;
  return made;
}

Generated greedy_trap(const Parameters& given, Random& /*random*/) {
  const Index d = given.whole("d", 2, 22);
  Rows rows;
  for (Index column = 1; column < 1U << d; ++column) {
    for (Index half = 0; half < 2; ++half) {
      rows.push_back({half, 1 + static_cast<Index>(std::bit_width(column))});
    }
  }
  return system_of(rows, d + 2, {0, 1});
}

Generated integrality_gap(const Parameters& given, Random& /*random*/) {
  const Index d = given.whole("d", 1, 13);
  const Index count = (1U << d) - 1;
  Rows rows(count);
  for (Index x = 1; x <= count; ++x) {
    for (Index a = 1; a <= count; ++a) {
      if (std::popcount(x & a) % 2 == 1) rows[x - 1].push_back(a - 1);
    }
  }
  std::vector<Index> basis;
  for (Index bit = 0; bit < d; ++bit) basis.push_back((1U << bit) - 1);
  return system_of(rows, count, basis);
}

Generated model_rb(const Parameters& given, Random& random) {
  const Index n = given.whole("n", 2, 10'000);
  const Index d = given.whole("d", 2, 1'000);
  const Index constraints = given.whole("constraints", 0);
  const Fraction p = given.probability("p");
  const bool odd = given.whole("odd", 0, 1) == 1;
  const auto forbidden = static_cast<Index>(p.numerator() * d * d / p.denominator());
  require(forbidden < d * d, "p must leave the hidden pair of values allowed");
  require_size(Wide{constraints} * forbidden + Wide{n} * d * d);
  // Vertex d i + j says that variable i has value j. The hidden solution gives every variable 0.
  Rows rows;
  std::vector<Index> cover;
  for (Index v = 0; v < n * d; ++v) {
    for (Index u = v - v % d; u < v; ++u) rows.push_back({u, v});
    if (v % d != 0) cover.push_back(v);
  }
  for (Index made = 0; made < constraints; ++made) {
    const std::vector<Index> variables = random_row(random, 2, n);
    for (const Index pair : random_row(random, forbidden, d * d - 1)) {
      rows.push_back({d * variables[0] + (pair + 1) / d, d * variables[1] + (pair + 1) % d});
    }
  }
  sort_unique(rows);
  Index set_count = n * d;
  for (std::vector<Index>& row : rows) {
    if (odd) row.push_back(set_count++);
  }
  return hidden(std::move(rows), set_count, std::move(cover), random);
}

}  // namespace

std::vector<Family> set_families() {
  const Parameter elements{"elements", "20", "elements"};
  const Parameter sets{"sets", "12", "sets"};
  const Parameter frequency{"frequency", "3", "sets that hold each element"};
  return {
      {"uniform",
       SetCover::name,
       "Each element is in sets chosen uniformly.",
       "Nothing; it has to be solved.",
       {elements, sets, frequency},
       uniform},
      {"planted-cover",
       SetCover::name,
       "A random system in which s hidden sets cover everything.",
       "It is s, since s hidden elements have no set in common.",
       {elements, sets, frequency, {"s", "4", "planted sets"}},
       planted_cover},
      {"steiner",
       SetCover::name,
       "The points of a Steiner triple system, to cover its triples; built by the product "
       "construction.",
       "Published: 5, 9, 18, 30, 61, 103 and 198 for n = 9, 15, 27, 45, 81, 135 and 243. Resende's "
       "collection of these instances credits Fulkerson et al. (1974), Ratliff (1979), Mannino and "
       "Sassano (1995) and Ostrowski et al. (2009, 2010).",
       {{"n", "9", "points"}},
       steiner},
      {"greedy-trap",
       SetCover::name,
       "Two rows of 2^d - 1 elements, as two sets and as d blocks of doubling width.",
       "It is 2, the rows, since no set holds everything. Greedy takes all d blocks.",
       {{"d", "3", "blocks"}},
       greedy_trap},
      {"integrality-gap",
       SetCover::name,
       "The non-zero vectors of GF(2)^d; set a holds those whose product with a is 1.",
       "It is d, since fewer vectors leave one orthogonal to them all. The LP optimum is below 2.",
       {{"d", "3", "dimension"}},
       integrality_gap},
      {"model-rb",
       SetCover::name,
       "Vertex cover of a Model RB graph: n cliques of d, with random edges that "
       "spare a hidden independent set.",
       "It is n(d - 1), since a cover leaves out at most one vertex a clique.",
       {{"n", "4", "cliques"},
        {"d", "3", "vertices a clique"},
        {"constraints", "8", "times that two cliques get edges"},
        {"p", "0.25", "share of their pairs that become edges"},
        {"odd", "0",
         "1 gives each element a third set of its own, which keeps the optimum and spares the "
         "reduced graph its dummy vertices"}},
       model_rb}};
}

}  // namespace mfasp
