#include "solver/search/cbc/numerical_risk.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <string>

#include "core/amount.hpp"
#include "core/milp.hpp"
#include "core/text.hpp"
#include "mfasp/fraction.hpp"

namespace mfasp {
namespace {

constexpr Amount largest_number = 100'000;
constexpr Amount most_objective_steps = 1'000'000;

}  // namespace

std::optional<std::string> numerical_risk(const Milp& model) {
  Amount largest = 0;
  Wide span = 0;
  for (const Milp::Column& column : model.columns) {
    largest = std::max({largest, std::abs(column.cost), column.upper});
    if (largest <= largest_number) span += std::abs(column.cost) * column.upper;
  }
  for (const Milp::Row& row : model.rows) {
    largest = std::max(largest, std::abs(row.bound));
    for (const Milp::Term& term : row.terms) largest = std::max(largest, std::abs(term.factor));
  }

  const auto beyond = [](const char* what, Wide value, const char* unit, Amount limit) {
    return concat(what, with_commas(to_string(value)), unit, " (limit ",
                  with_commas(to_string(limit)), ')');
  };
  if (largest > largest_number) return beyond("it holds the number ", largest, "", largest_number);
  if (span / model.step > most_objective_steps) {
    return beyond("its objective spans ", span / model.step, " steps", most_objective_steps);
  }
  return std::nullopt;
}

}  // namespace mfasp
