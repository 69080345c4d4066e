// A maximum matching gives each hub one triangle, and exposes the other half. Exposing a corner
// needs y = 1 at all of its hubs. So the problem is to choose the fewest hubs that hold all the
// hubs of some corner, for half of the triangles. The linear relaxation says little about that.
#include "generators/families/households.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "generators/families/family.hpp"
#include "generators/families/interruption.hpp"
#include "generators/families/sampling.hpp"
#include "mfasp/graph.hpp"

namespace mfasp {
namespace {

constexpr Index corners = 3;

/// Deals `count` different hubs from a deck of all, and shuffles a new deck when that runs out.
std::vector<Vertex> deal(Random& random, std::vector<Vertex>& deck, Index count, Index hubs) {
  std::vector<Vertex> hand;
  while (hand.size() < count) {
    if (deck.empty()) deck = random.permutation(hubs);
    auto card = deck.end() - 1;
    while (std::ranges::count(hand, *card) > 0) --card;
    hand.push_back(*card);
    deck.erase(card);
  }
  return hand;
}

Generated households(const Parameters& given, Random& random) {
  const Index hubs = given.whole("hubs", 1, 1'000'000);
  const Index degree = given.whole("degree", 1, std::min<Index>(hubs, 100));
  const bool balanced = given.whole("balanced", 0, 1) == 1;
  const Vertex size = hubs + 2 * hubs * corners;
  require_size(Wide{size - hubs} * (degree + 1));

  std::vector<Edge> edges;
  std::vector<Vertex> deck;
  for (Vertex first = hubs; first < size; first += corners) {
    stop_if_interrupted();
    for (Index corner = 0; corner < corners; ++corner) {
      const Vertex v = first + corner;
      edges.push_back({v, first + (corner + 1) % corners});
      if (balanced) {
        for (const Vertex hub : deal(random, deck, degree, hubs)) edges.push_back({hub, v});
      } else {
        for (const std::uint64_t hub : sample(random, degree, hubs)) {
          edges.push_back({static_cast<Vertex>(hub), v});
        }
      }
    }
  }
  return {Graph(size, edges)};
}

}  // namespace

std::vector<Family> household_families() {
  return {{"households",
           no_reduction,
           "Hubs, and twice as many triangles, each corner of which is joined to some random hubs.",
           "It has to be solved, which is hard from about 50 hubs on.",
           {{"hubs", "20", "vertices outside the triangles"},
            {"degree", "3", "hubs joined to each corner"},
            {"balanced", "0", "1 gives all hubs the same degree, which is harder"}},
           households}};
}

}  // namespace mfasp
