// Branch and cut against brute force, and each kind of cut against every whole point.
#include <gtest/gtest.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "core/random.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/kernel_model.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/cutting/cutting_search.hpp"
#include "solver/search/cutting/gomory.hpp"
#include "solver/search/cutting/seating_cuts.hpp"
#include "solver/search/linear/dual_bound.hpp"
#include "tests/basics.hpp"
#include "tests/solver/random_kernels.hpp"
#include "tests/solver/search/kernel_oracle.hpp"

namespace mfasp {
namespace {

using Point = std::vector<Amount>;

Wide sum_at(const Milp::Row& row, const Point& point) {
  Wide sum = 0;
  for (const auto [column, factor] : row.terms) sum += Wide{factor} * point[column];
  return sum;
}

bool meets(const Milp::Row& row, const Point& point) {
  const Wide excess = sum_at(row, point) - row.bound;
  return excess == 0 || row.sense == (excess > 0 ? Milp::Sense::at_least : Milp::Sense::at_most);
}

/// Each row is checked as soon as its last column is set.
void add_whole_points(const Milp& model, const std::vector<ValueRange>& ranges, Point& point,
                      std::vector<Point>& all) {
  const std::size_t set = point.size();
  for (const Milp::Row& row : model.rows) {
    const Index last = std::ranges::max(row.terms, {}, &Milp::Term::column).column;
    if (last + 1 == set && !meets(row, point)) return;
  }
  if (set == ranges.size()) {
    all.push_back(point);
    return;
  }
  for (point.push_back(ranges[set].low); point.back() <= ranges[set].high; ++point.back()) {
    add_whole_points(model, ranges, point, all);
  }
  point.pop_back();
}

std::vector<Point> whole_points(const Milp& model, const std::vector<ValueRange>& ranges) {
  Point point;
  std::vector<Point> all;
  add_whole_points(model, ranges, point, all);
  return all;
}

/// Five columns, and rows of each sense that one whole point meets.
Milp random_model(Random& random, Index largest_factor) {
  Milp model;
  Point inside;
  for (int column = 0; column < 5; ++column) {
    const Amount cost = Amount{random.below(9U)} - 4;
    model.continuous('x', cost, random.between(1, 3));
    inside.push_back(random.below(model.columns.back().upper + 1));
  }
  for (const auto sense : {Milp::Sense::at_most, Milp::Sense::equal, Milp::Sense::at_least}) {
    Milp::Row row{{}, sense, 0};
    for (Index column = 0; column < 5; ++column) {
      const Amount largest = sense == Milp::Sense::equal ? 1 : largest_factor;
      row.terms.push_back({column, random.below(2 * largest + 1) - largest});
    }
    row.bound = static_cast<Amount>(sum_at(row, inside));
    model.rows.push_back(row);
  }
  return model;
}

/// Fractions with small denominators as a tableau has them, or arbitrary numbers.
std::vector<double> random_numbers(Random& random, std::size_t count, double largest) {
  const Index parts = random.chance(1, 2) ? random.between(2, 7) : 1'000'003;
  std::vector<double> numbers;
  while (numbers.size() < count) numbers.push_back(largest * random.between(0, parts) / parts);
  return numbers;
}

TEST(Cuts, NoGomoryCutOrDualBoundExcludesAWholePoint) {
  Random random(31);
  int cuts = 0;
  int tight = 0;
  for (int round = 0; round < case_count(600) && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Milp model = random_model(random, round % 3 == 0 ? 100'000 : 4);
    std::vector<ValueRange> ranges = ranges_of(model);
    ranges[0].low = random.below(2);
    std::vector<double> multipliers = random_numbers(random, 3, 4);
    for (double& multiplier : multipliers) multiplier -= 2;

    const auto cut = gomory_cut(model, ranges, random_numbers(random, 5, 3), multipliers);
    const DualBound bound = dual_bound(model, ranges, multipliers);
    cuts += cut ? 1 : 0;
    for (const Point& point : whole_points(model, ranges)) {
      Wide value = 0;
      for (Index at = 0; at < 5; ++at) value += model.columns[at].cost * point[at];
      EXPECT_TRUE(bound.value <= value * DualBound::scale);
      if (!cut) continue;
      EXPECT_TRUE(meets(*cut, point));
      tight += sum_at(*cut, point) == cut->bound ? 1 : 0;
    }
  }
  EXPECT_GT(cuts, case_count(600) / 3);
  EXPECT_GT(tight, 0);
}

TEST(Cuts, HalvingTheEdgesOfATriangleGivesItsOddCycleCut) {
  Milp model;
  for (Index v = 0; v < 3; ++v) {
    model.continuous('x', 1, 2);
    model.require({{v, 1}, {(v + 1) % 3, 1}}, Milp::Sense::at_least, 1);
  }
  const std::vector<double> halves(3, 0.5);
  const auto cut = gomory_cut(model, ranges_of(model), halves, halves);
  ASSERT_TRUE(cut);
  EXPECT_EQ(sum_at(cut.value(), {1, 10, 100}), 111);
  EXPECT_EQ(cut.value().bound, 2);
}

TEST(Cuts, NoSeatingCutExcludesAWholePoint) {
  Random random(32);
  std::size_t checked = 0;
  for (int round = 0; round < case_count(600) / 6 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    Kernel kernel = street_kernel(random, {3, 2, 2});
    kernel.pieces.resize(4);
    kernel.rewards.clear();
    const LaidOutModel model = laid_out_model_of(kernel, Maximality::fill_each_seat);
    std::vector<double> near = random_numbers(random, model.milp.columns.size(), 1);
    for (Index v = 0; v < 3; ++v) near[v] /= 3;

    const std::vector<Point> points = whole_points(model.milp, ranges_of(model.milp));
    for (const Milp::Row& cut : seating_cuts(kernel, model, near)) {
      for (const Point& point : points) ASSERT_TRUE(meets(cut, point));
      checked += points.size();
    }
  }
  EXPECT_GT(checked, case_count(600));
}

TEST(BranchAndCut, ProvesTheOptimumOfBruteForce) {
  Random random(33);
  for (int round = 0; round < case_count(600) / 6 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    const Amount heaviest = round % 5 == 0 ? 1'000'000'000 : 2;
    const Kernel kernel = round % 4 == 0
                              ? random_kernel(random, round % 8 == 0)
                              : street_kernel(random, {9, 6, random.between(1, 3), heaviest});
    expect_proof(kernel, search_by_cuts, optimum_of(kernel));
  }
}

TEST(BranchAndCut, ProvesKernelsWithLongNeedsWhereCutsLeaveAGap) {
  Random random(35);
  for (int round = 0; round < case_count(600) / 30 && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    Kernel kernel = street_kernel(random, {11, 11, 2, 3});
    for (Piece& piece : kernel.pieces) {
      for (Option& option : piece.options) option = {1, some_of(random, 11, 3, 5)};
    }
    expect_proof(kernel, search_by_cuts, optimum_of(kernel));
  }
}

TEST(BranchAndCut, ClaimsNothingWhereCountsAreTooLargeForTheSimplexMethod) {
  Random random(34);
  const Incumbent best = run_alone(street_kernel(random, {9, 6, 4'000'000'000}), search_by_cuts);
  EXPECT_EQ(best.exact_bound, -unreachable);
}

}  // namespace
}  // namespace mfasp
