#include "core/random.hpp"
#include "core/solution.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

TEST(Graph, DropsLoopsAndMergesRepeats) {
  const Graph graph(4, {{2, 0}, {0, 2}, {1, 1}, {0, 1}});
  EXPECT_EQ(graph.edges(), (std::vector<Edge>{{0, 1}, {0, 2}}));
  EXPECT_TRUE(graph.has_edge(2, 0));
  EXPECT_FALSE(graph.has_edge(1, 1));
  EXPECT_THROW(Graph(2, {{0, 2}}), InputError);
}

TEST(Fraction, ReadsAndPrintsExactly) {
  EXPECT_EQ(parse_fraction("0.1") + parse_fraction("2e-1"), Fraction(3, 10));
  EXPECT_EQ(to_string(parse_fraction("-2/6")), "-1/3");
  EXPECT_EQ(to_string(parse_fraction("1.250")), "1.25");
  EXPECT_EQ(to_string(Half{105}), "52.5");
  EXPECT_EQ(to_string(Half{-1}), "-0.5");
  EXPECT_LT(parse_fraction("0.333333333333333333333333"), Fraction(1, 3));
}

TEST(Fraction, RefusesWhatItCannotHold) {
  for (const char* text : {"", "abc", "1/0", "1e", "1e-40", "1e40", "1.2.3", "nan"}) {
    EXPECT_THROW((void)parse_fraction(text), InputError) << text;
  }
  EXPECT_EQ(parse_fraction("1e-40", true), 0);
  EXPECT_THROW((void)(Fraction(exact_limit) * exact_limit), InputError);
}

TEST(Random, IsSplitMix64) {
  // The first outputs for the state 0 in the reference implementation.
  Random random(0);
  EXPECT_EQ(random.next(), 0xE220A8397B1DCDAFULL);
  EXPECT_EQ(random.next(), 0x6E789E6AA1B965F4ULL);
}

TEST(Text, SuggestsOnlyLikelySlips) {
  EXPECT_EQ(suggestion("slove", {"solve", "verify"}), "did you mean 'solve'?");
  EXPECT_EQ(suggestion("banana", {"solve", "verify"}), "");
}

TEST(Certificate, NamesEachViolatedCondition) {
  const Graph graph(4, {{0, 1}, {1, 2}, {0, 2}});
  const Stabilizer good{{{1, 2}}, {{0}, {2}, {2}, {0}}, {{{1, 2}, {2}}}};
  EXPECT_EQ(first_violation(graph, good), std::nullopt);
  const auto broken = [&](const std::function<void(Stabilizer&)>& change) {
    Stabilizer changed = good;
    change(changed);
    return first_violation(graph, changed).value_or("valid");
  };
  EXPECT_TRUE(contains(broken([](Stabilizer& s) { s.c.push_back({{0, 3}, {1}}); }), "not an edge"));
  EXPECT_TRUE(contains(broken([](Stabilizer& s) {
                         s.c.push_back({{0, 1}, {-1}});
                       }),
                       "c is negative"));
  EXPECT_TRUE(contains(broken([](Stabilizer& s) { s.c.push_back({{2, 1}, {0}}); }), "twice"));
  EXPECT_TRUE(contains(broken([](Stabilizer& s) {
                         s.matching.push_back({0, 1});
                       }),
                       "covers vertex '1' twice"));
  EXPECT_TRUE(contains(broken([](Stabilizer& s) { s.matching.push_back({0, 3}); }), "not an edge"));
  EXPECT_TRUE(contains(broken([](Stabilizer& s) {
                         s.y = {{0}, {3}, {1}, {0}};
                       }),
                       "is not covered"));
  EXPECT_TRUE(contains(broken([](Stabilizer& s) {
                         s.c.push_back({{0, 1}, {1}});
                       }),
                       "is not covered"));
  EXPECT_TRUE(contains(broken([](Stabilizer& s) { s.c.clear(); }), "not tight"));
  EXPECT_TRUE(contains(broken([](Stabilizer& s) { s.y[3] = {1}; }), "exposed but has y = 0.5"));
  EXPECT_TRUE(contains(broken([](Stabilizer& s) { s.y[3] = {-1}; }), "y is negative"));
  EXPECT_TRUE(contains(broken([](Stabilizer& s) { s.y.pop_back(); }), "3 values for 4"));
}

}  // namespace
}  // namespace mfasp
