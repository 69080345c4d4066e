// The packed matrix on each kind of instructions, against lists of rows.
#include "solver/search/covering/dense/bit_matrix.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <vector>

#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "solver/search/covering/dense/fixed_point.hpp"
#include "solver/search/covering/dense/instructions.hpp"

namespace mfasp {
namespace {

Lists random_columns(Random& random, Index rows, Index count) {
  Lists columns;
  while (columns.size() < count) {
    const Index quarters = random.between(0, 4);
    for (Index row = 0; row < rows; ++row) {
      if (random.chance(quarters, 4)) columns.add(row);
    }
    columns.close();
  }
  return columns;
}

template <typename Processor>
void expect_columns(const BitMatrix& matrix, const Lists& columns, Random& random) {
  std::vector<WholeMultiplier> multipliers(matrix.words() * word_rows, 0);
  const Index least = random.chance(1, 2) ? 0 : largest_whole_multiplier;
  for (Index row = 0; row < matrix.rows(); ++row) {
    multipliers[row] =
        static_cast<WholeMultiplier>(random.between(least, largest_whole_multiplier));
  }
  std::vector<std::uint8_t> tables(multipliers.size() / quad_rows * quad_subsets);
  std::vector<Profit> profits(matrix.padded_columns());
  const ColumnRange range{random.below(columns.size()), columns.size()};
  matrix.find_profits<Processor>(multipliers.data(), range, tables.data(), profits.data());

  for (Index at = range.first; at < range.end; ++at) {
    std::vector<Index> rows;
    for_each_row({matrix.column(at), matrix.words()}, [&](Index row) { rows.push_back(row); });
    ASSERT_TRUE(std::ranges::equal(rows, columns[at])) << at;

    Index profit = 0;
    for (const Index row : rows) profit += multipliers[row];
    ASSERT_EQ(profits[at], profit) << at;
  }
}

/// These columns without the rows of column 0, and with the other rows numbered anew.
Lists without_first(const Lists& columns, const std::vector<Index>& kept) {
  const auto gone = columns[0];
  Lists rest;
  for (const Index at : kept) {
    for (const Index row : columns[at]) {
      const auto next = std::ranges::lower_bound(gone, row);
      if (next == gone.end() || *next != row) {
        rest.add(row - static_cast<Index>(next - gone.begin()));
      }
    }
    rest.close();
  }
  return rest;
}

template <typename Processor>
void expect_agreement_with_lists() {
  Random random(2);
  BitMatrix part;
  for (Index rows = 1; rows <= 200 && !testing::Test::HasFailure(); ++rows) {
    SCOPED_TRACE(rows);
    const Lists columns = random_columns(random, rows, random.between(1, 70));
    const BitMatrix matrix(rows, columns);
    expect_columns<Processor>(matrix, columns, random);

    std::vector<Word> open(matrix.words());
    const Index count = matrix.rows_without(0, open.data());
    ASSERT_EQ(count, rows - columns[0].size());
    if (count == 0) continue;

    std::vector<Index> kept = random.permutation(columns.size());
    kept.resize(random.between(1, columns.size()));
    part.assign_part<Processor>(matrix, open.data(), count, kept);
    expect_columns<Processor>(part, without_first(columns, kept), random);
  }
}

TEST(BitMatrix, AgreesWithListsOnThePortablePath) {
  expect_agreement_with_lists<PortableInstructions>();
}

#ifdef MFASP_AVX2
TEST(BitMatrix, AgreesWithListsOnTheVectorPath) {
  if (!Avx2Instructions::available()) GTEST_SKIP() << "this processor lacks AVX2";
  expect_agreement_with_lists<Avx2Instructions>();
}
#endif

}  // namespace

}  // namespace mfasp
