// Each search for covers alone, against brute force, published values and the others.
#include "core/fraction.hpp"
#include "core/random.hpp"
#include "solver/search/covering/dual_bound.hpp"
#include "solver/search/covering/quick_bounds.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

Covering random_covering(Random& random, Index n, Index rows, Index longest, Amount heaviest) {
  Lists all;
  while (all.size() < rows) {
    std::vector<Index> row = random.permutation(n);
    row.resize(random.between(2, longest));
    sort_unique(row);
    all.add_list(row);
  }
  std::vector<Amount> weights;
  while (weights.size() < n) weights.push_back(1 + random.below(heaviest));
  return {all, weights, 7};
}

Amount brute_force(const Covering& covering) {
  Amount best = unreachable;
  Choice choice(covering.weight.size());
  for (unsigned mask = 0; mask < 1U << choice.size(); ++mask) {
    for (Index v = 0; v < choice.size(); ++v) choice[v] = (mask >> v & 1) != 0 ? 1 : 0;
    best = std::min(best, covering.value(choice));
  }
  return best;
}

using Searches = std::function<std::vector<Search>(const Covering&)>;

Searches one(Ending (*search)(const Covering&, Lane&)) {
  return [=](const Covering& covering) {
    return std::vector<Search>{[&covering, search](Lane& lane) { return search(covering, lane); }};
  };
}

/// What the search proves with no help, or -1. It starts from the cover of all variables, which is
/// said to be worth `start` if that is given.
Amount alone(const Covering& covering, const Searches& searches, std::optional<Amount> start = {}) {
  const Choice all(covering.weight.size(), 1);
  Incumbent best{all, start.value_or(covering.value(all))};
  race(best, {[&](const Choice& choice) { return covering.value(choice); }, searches(covering)},
       {.eager = true});
  return best.proved() ? best.value : -1;
}

const Searches by_prices = one([](const Covering& covering, Lane& lane) {
  return search_by_prices(covering, Goal::proof, lane);
});
const Searches by_cores = one(search_by_cores);
const Searches by_windows = one(search_by_cores_in_windows);
const Searches by_cliques = one(search_by_cliques);
const Searches by_orbits = one(search_by_orbits);

Searches by_dense_rows(Instructions instructions, std::size_t lanes) {
  return [=](const Covering& covering) {
    return std::vector<Search>(lanes, dense_search(covering, instructions));
  };
}

/// From afar, a search that prunes too much may still stumble on the optimum. From one above, not.
void expect_optimum(const Covering& covering, const Searches& searches, Amount optimum) {
  EXPECT_EQ(alone(covering, searches), optimum);
  EXPECT_EQ(alone(covering, searches, optimum + 1), optimum);
}

void expect_brute_force(const Searches& searches, Index longest_row) {
  Random random(longest_row);
  for (int round = 0; round < case_count(600) && !testing::Test::HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const auto heaviest = static_cast<Amount>(power_of_ten(round % 3 == 0 ? 0 : round % 15));
    const Index rows = random.between(1, 45);
    const Covering covering =
        random_covering(random, 10, rows, random.between(2, longest_row), heaviest);
    expect_optimum(covering, searches, brute_force(covering));
  }
}

void expect_agreement_with_prices(const Searches& searches, Index longest_row) {
  Random random(3);
  for (int round = 0; round < case_count(300) / 4 && !testing::Test::HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Index n = random.between(20, 44);
    const Index rows = n * random.between(1, 8);
    const Covering covering =
        random_covering(random, n, rows, random.between(2, longest_row), round % 4 == 0 ? 3 : 1);
    expect_optimum(covering, searches, alone(covering, by_prices));
  }
}

TEST(Covering, PricesAgreeWithBruteForceAtEveryMagnitudeOfWeight) {
  expect_brute_force(by_prices, 5);
}

TEST(Covering, CoresAgreeWithBruteForceAndWithPrices) {
  SKIP_WITHOUT_CADICAL();
  expect_brute_force(by_cores, 4);
  expect_agreement_with_prices(by_cores, 3);
}

/// The closed neighbourhoods of a grid, whose covers are its dominating sets.
Covering grid(Index height, Index width) {
  Lists rows;
  for (Index v = 0; v < height * width; ++v) {
    if (v >= height) rows.add(v - height);
    if (v % height > 0) rows.add(v - 1);
    rows.add(v);
    if (v % height + 1 < height) rows.add(v + 1);
    if (v + height < height * width) rows.add(v + height);
    rows.close();
  }
  return {rows, std::vector<Amount>(rows.size(), 1)};
}

TEST(Covering, CoresInWindowsAgreeWithBruteForceAndWithKnownGrids) {
  SKIP_WITHOUT_CADICAL();
  expect_brute_force(by_windows, 4);
  expect_agreement_with_prices(by_windows, 3);
  // Jacobson and Kinch (1984): three rows of n need (3 n + 4) / 4 vertices, and four rows need n.
  expect_optimum(grid(3, 200), by_windows, 151);
  expect_optimum(grid(4, 30), by_windows, 30);
}

TEST(Covering, CliquesAgreeWithBruteForceAndWithPrices) {
  expect_brute_force(by_cliques, 2);
  expect_agreement_with_prices(by_cliques, 2);
}

TEST(Covering, WeightedCliquesFoldSparseGraphs) {
  Random random(8);
  for (int round = 0; round < case_count(300) && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Index n = random.between(12, 40);
    const Index rows = n * random.between(2, 6) / 2;
    const Covering covering = random_covering(random, n, rows, 2, round % 2 == 0 ? 8 : 1'000'000);
    expect_optimum(covering, by_cliques, alone(covering, by_prices));
  }
}

TEST(Covering, DenseRowsAgreeWithBruteForceOnBothKindsOfInstructions) {
  expect_brute_force(by_dense_rows(Instructions::fastest, 1), 8);
  expect_brute_force(by_dense_rows(Instructions::portable, 1), 7);
}

TEST(Covering, DenseRowsAgreeWithPricesInAnyNumberOfLanes) {
  Random random(5);
  for (int round = 0; round < case_count(300) / 5 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    // The sizes pass a word of rows and a block of variables. Some pass 2,114 rows, where the
    // prices get coarser.
    const Index n = round % 20 == 19 ? 16 : random.between(25, 70);
    const Index count = round % 20 == 19 ? 5000 : random.between(50, 200);
    Lists rows;
    while (rows.size() < count) {
      std::vector<Index> row = random.permutation(n);
      row.resize(random.between(n / 3, n / 2));
      sort_unique(row);
      rows.add_list(row);
    }
    const Amount heaviest = std::array<Amount, 3>{1, 6, 1'000'000'000'000}[random.below(3U)];
    std::vector<Amount> weights;
    while (weights.size() < n) weights.push_back(1 + random.below(heaviest));
    const Covering covering(rows, weights);
    const Amount optimum = alone(covering, by_prices);
    expect_optimum(covering, by_dense_rows(Instructions::portable, 1), optimum);
    expect_optimum(covering, by_dense_rows(Instructions::fastest, 3), optimum);
  }
}

/// Random rows with all their shifts around each of some circles of variables.
Covering cyclic_covering(Random& random) {
  const Index length = random.between(3, 6);
  const Index circles = 12 / length;
  const Index count = random.between(1, 6);
  const Covering some = random_covering(random, length * circles, count, random.between(2, 5), 1);
  Lists rows;
  for (Index at = 0; at < some.rows.size() * length; ++at) {
    std::vector<Index> row;
    for (const Index v : some.rows[at / length])
      row.push_back(v / length * length + (v + at) % length);
    sort_unique(row);
    rows.add_list(row);
  }
  std::vector<Amount> weights;
  for (Index circle = 0; circle < circles; ++circle)
    weights.insert(weights.end(), length, random.between(1, 2));
  // A weight that breaks the symmetry of the rows must be seen.
  if (random.chance(1, 3)) weights[random.below(weights.size())] += 2;
  return {rows, weights};
}

TEST(Covering, OrbitsAgreeWithBruteForceOrGiveUp) {
  Random random(6);
  int proved = 0;
  for (int round = 0; round < case_count(600) && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Covering covering = cyclic_covering(random);
    if (alone(covering, by_orbits) == -1) continue;
    ++proved;
    expect_optimum(covering, by_orbits, brute_force(covering));
  }
  EXPECT_GT(proved, case_count(600) / 2);
  EXPECT_EQ(alone(random_covering(random, 40, 200, 4, 1), by_orbits), -1);
}

TEST(Covering, OrbitsProveTheSteinerSystemOn81Points) {
  // The lines of the affine space of dimension 4 over the field of 3. Its largest cap has 20 points
  // (Pellegrino, 1970).
  Lists rows;
  for (Index a = 0; a < 81; ++a) {
    for (Index b = a + 1; b < 81; ++b) {
      Index c = 0;
      for (Index unit = 1; unit < 81; unit *= 3) c += (6 - a / unit % 3 - b / unit % 3) % 3 * unit;
      if (c > b) rows.add_list(std::array{a, b, c});
    }
  }
  EXPECT_EQ(alone({rows, std::vector<Amount>(81, 1)}, by_orbits, 62), 81 - 20);
}

TEST(Covering, QuickBoundsNeverPassTheOptimum) {
  Random random(7);
  int sharper = 0;
  for (int round = 0; round < case_count(600); ++round) {
    const Index rows = random.between(5, 60);
    const Covering covering = random_covering(random, 9, rows, 3, round % 2 == 0 ? 1 : 9);
    const Amount optimum = covering.most_below(brute_force(covering) + 1);
    const std::vector<Index> stack = stacked(covering.rows);
    QuickBounds bounds(covering);
    bounds.survey({stack});
    EXPECT_FALSE(bounds.exceed(optimum, true) || bounds.exceed(optimum, false)) << round;
    sharper += bounds.exceed(optimum - 1, true) && !bounds.exceed(optimum - 1, false) ? 1 : 0;
  }
  EXPECT_GT(sharper, 0);
}

TEST(Covering, AllRacersAtOnceAgreeWithBruteForce) {
  Random random(4);
  for (int round = 0; round < case_count(300) / 2 && !HasFailure(); ++round) {
    const Covering covering = random_covering(random, 11, random.between(5, 60),
                                              random.between(2, 5), round % 2 == 0 ? 1 : 20);
    const Choice all(covering.weight.size(), 1);
    Incumbent best{all, covering.value(all)};
    race(best, covering_racers(covering, Goal::proof),
         {.cores = [] { return 4U; }, .engine = nullptr, .eager = true});
    EXPECT_EQ(best.value, brute_force(covering)) << round;
    EXPECT_EQ(best.exact_bound, best.value) << round;
  }
}

/// Words of this length, with a row for any two that differ in fewer than `distance` places.
Covering near_words(Index length, int distance) {
  Lists rows;
  for (Index a = 0; a < 1U << length; ++a) {
    for (Index b = a + 1; b < 1U << length; ++b) {
      if (std::popcount(a ^ b) < distance) rows.add_list(std::array{a, b});
    }
  }
  return {rows, std::vector<Amount>(std::size_t{1} << length, 1)};
}

TEST(Covering, CliquesFindTheLargestBinaryCodes) {
  // The known sizes A(8, 4) = 16, A(9, 6) = 4 and A(10, 2) = 512, one for each width of bitset.
  EXPECT_EQ(alone(near_words(8, 4), by_cliques), 256 - 16);
  EXPECT_EQ(alone(near_words(9, 6), by_cliques), 512 - 4);
  EXPECT_EQ(alone(near_words(10, 2), by_cliques), 1024 - 512);
}

TEST(Covering, CliquesIgnoreVariablesThatAreInNoRow) {
  EXPECT_EQ(alone({near_words(4, 2).rows, std::vector<Amount>(5000, 1)}, by_cliques), 8);
}

TEST(Covering, TheDualBoundReachesTheLinearRelaxation) {
  // The vertex cover of a wheel with a perfect matching: the relaxation takes half of every vertex.
  constexpr Index rim = 101;
  Lists rows;
  for (Index v = 0; v < rim; ++v) {
    rows.add_list(std::array{v, rim});
    rows.add_list(v + 1 < rim ? std::array{v, v + 1} : std::array{0U, v});
  }
  const Covering covering(rows, std::vector<Amount>(rim + 1, 1));
  EXPECT_EQ(DualBound(covering).raise({stacked(covering.rows)}, indices(rim + 1), 60, 2000,
                                      [](Amount) {}),
            51);
}

}  // namespace
}  // namespace mfasp
