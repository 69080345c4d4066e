
#include <gtest/gtest.h>

#include <functional>
#include <optional>

#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "tests/basics.hpp"

namespace mfasp {
namespace {

TEST(Feasibility, NamesEachViolatedCondition) {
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
