// A mixed integer linear program with whole coefficients, to be minimised. All columns are >= 0.
#pragma once

#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"

namespace mfasp {

struct Milp {
  struct Column {
    /// The letter that starts the column's name in a file.
    char kind;
    Amount cost;
    Amount upper;
    bool integer;
  };
  struct Term {
    Index column;
    Amount factor;
  };
  enum class Sense { at_most, equal, at_least };
  struct Row {
    std::vector<Term> terms;
    Sense sense;
    Amount bound;
  };

  std::vector<Column> columns;
  std::vector<Row> rows;
  Amount constant = 0;
  /// The best values for any two settings of the integer columns differ by a multiple of this.
  Amount step = 1;

  Index binary(char kind, Amount cost) {
    columns.push_back({kind, cost, 1, true});
    return count_of(columns) - 1;
  }
  Index continuous(char kind, Amount cost, Amount upper) {
    columns.push_back({kind, cost, upper, false});
    return count_of(columns) - 1;
  }
  void require(std::vector<Term> terms, Sense sense, Amount bound) {
    if (!terms.empty()) rows.push_back({std::move(terms), sense, bound});
  }
  /// Column `low` may not exceed column `high`.
  void require_order(Index low, Index high) { require({{low, 1}, {high, -1}}, Sense::at_most, 0); }
};

}  // namespace mfasp
