#include "models/formats/clauses.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <initializer_list>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "models/model.hpp"

namespace mfasp {
namespace {

/// Variable i is i, and its negation -i.
using Literals = std::vector<std::int64_t>;

class Encoder {
 public:
  /// Given the `values` of the columns, it appends those of its own variables.
  Encoder(const Model& model, ClauseSink sink, std::vector<char>* values = nullptr)
      : sink_(std::move(sink)), values_(values), variables_(std::ssize(model.columns)) {
    ensure(model.all_binary(), "clauses are made of binary columns");
    for (Index at = 0; at < model.milp.rows.size(); ++at) {
      if (std::ranges::binary_search(model.implied_rows, at)) continue;
      const Milp::Row& row = model.milp.rows[at];
      if (row.sense != Milp::Sense::at_most) add_at_least(row, 1);
      if (row.sense != Milp::Sense::at_least) add_at_least(row, -1);
    }
    add_objective(model);
  }

  [[nodiscard]] std::uint64_t variables() const { return static_cast<std::uint64_t>(variables_); }

 private:
  void clause(std::initializer_list<std::int64_t> literals, Amount weight = 0) {
    sink_(weight, {literals.begin(), literals.size()});
  }

  /// A new variable, which stands for "at least `least` of these literals are true".
  std::int64_t at_least(std::size_t least, std::span<const std::int64_t> literals) {
    const auto holds = [&](std::int64_t literal) {
      return ((*values_)[static_cast<std::size_t>(std::abs(literal) - 1)] != 0) == (literal > 0);
    };
    if (values_ != nullptr) {
      values_->push_back(std::cmp_less(std::ranges::count_if(literals, holds), least) ? 0 : 1);
    }
    return ++variables_;
  }

  /// The row's terms times `sign` are at least its bound times `sign`.
  void add_at_least(const Milp::Row& row, Amount sign) {
    Literals literals;
    Amount wanted = sign * row.bound;
    for (const auto [column, factor] : row.terms) {
      ensure(factor * factor == 1, "a row of a binary model only counts");
      literals.push_back(sign * factor * (Amount{column} + 1));
      wanted += sign * factor < 0 ? 1 : 0;
    }
    if (wanted == 1) {
      sink_(0, literals);
    } else if (wanted > 1 && wanted + 1 == std::ssize(literals)) {
      all_but_one(literals);
    } else if (wanted > 1) {
      const auto most = static_cast<std::size_t>(wanted);
      clause({count(literals, most).at(most - 1)});
    }
  }

  /// The sequential encoding (Sinz, 2005). `missed` is true if an earlier literal is false.
  void all_but_one(const Literals& literals) {
    std::int64_t missed = -literals[0];
    for (std::size_t at = 1; at < literals.size(); ++at) {
      clause({-missed, literals[at]});
      if (at + 1 == literals.size()) break;
      clause({-missed, at_least(1, std::array{missed, -literals[at]})});
      clause({literals[at], variables_});
      missed = variables_;
    }
  }

  /// A totalizer (Bailleux and Boufkhad, 2003), cut off at `most`. Output i implies that more than
  /// i of the literals are true.
  Literals count(std::span<const std::int64_t> literals, std::size_t most) {
    if (literals.size() == 1) return {literals[0]};
    const Literals left = count(literals.first(literals.size() / 2), most);
    const Literals right = count(literals.subspan(literals.size() / 2), most);
    Literals sum;
    while (sum.size() < std::min(literals.size(), most)) {
      sum.push_back(at_least(sum.size() + 1, literals));
    }
    for (std::size_t i = 0; i <= left.size(); ++i) {
      for (std::size_t j = 0; j <= right.size() && i + j < sum.size(); ++j) {
        Literals more{-sum[i + j]};
        if (i < left.size()) more.push_back(left[i]);
        if (j < right.size()) more.push_back(right[j]);
        sink_(0, more);
      }
    }
    return sum;
  }

  /// WCNF has no constant and no negative weight, and yet its optimum is to be the model's.
  void add_objective(const Model& model) {
    std::vector<Amount> cost;
    for (const Milp::Column& column : model.milp.columns) cost.push_back(column.cost);
    for (const auto& [low, high] : model.offsets) {
      clause({Amount{low} + 1, -Amount{high} - 1}, 1);
      ++cost[low];
      --cost[high];
    }
    const Amount constant_column = std::ssize(cost);
    Amount constant = std::exchange(cost.back(), 0);
    for (Index at = 0; at < cost.size(); ++at) {
      if (cost[at] != 0) {
        clause({cost[at] < 0 ? Amount{at} + 1 : -Amount{at} - 1}, std::abs(cost[at]));
      }
      constant += std::min<Amount>(cost[at], 0);
    }
    ensure(constant >= 0, "the objective is a sum of penalties");
    // With a clause that costs nothing, no solver takes the file for a question of satisfiability.
    clause({constant > 0 ? -constant_column : constant_column}, std::max<Amount>(constant, 1));
  }

  ClauseSink sink_;
  std::vector<char>* values_;
  std::int64_t variables_;
};

}  // namespace

std::uint64_t send_clauses(const Model& model, ClauseSink sink) {
  return Encoder(model, std::move(sink)).variables();
}

std::vector<char> wcnf_assignment(const Model& model, std::vector<char> columns) {
  const Encoder encoder(
      model, [](Amount, std::span<const std::int64_t>) {}, &columns);
  return columns;
}

}  // namespace mfasp
