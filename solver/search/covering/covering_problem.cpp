#include "solver/search/covering/covering_problem.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/milp.hpp"

namespace mfasp {

Covering::Covering(Lists all_rows, std::vector<Amount> weights, Amount constant)
    : base(constant),
      weight(std::move(weights)),
      rows(std::move(all_rows)),
      columns(rows.transposed(count_of(weight))) {
  ensure(std::ranges::all_of(weight, [](Amount one) { return one > 0; }), "weights are positive");
  for (Index row = 0; row < rows.size(); ++row) {
    const bool ascends =
        std::ranges::adjacent_find(rows[row], std::greater_equal<>()) == rows[row].end();
    ensure(ascends && !rows[row].empty(), "a row has variables, in ascending order");
  }

  for (const Amount one : weight) unit = std::gcd(unit, one);
  for (Amount& one : weight) one /= unit;
}

Amount Covering::value(const Choice& choice) const {
  for (Index row = 0; row < rows.size(); ++row) {
    if (std::ranges::none_of(rows[row], [&](Index v) { return choice[v] != 0; })) {
      return unreachable;
    }
  }
  Amount total = 0;
  for (const Index v : members_of(choice)) total += weight[v];
  return value_of(total);
}

Milp covering_model(const Covering& covering) {
  Milp milp;
  milp.constant = covering.base;
  milp.step = std::max<Amount>(covering.unit, 1);
  for (const Amount weight : covering.weight) milp.binary('s', covering.unit * weight);
  for (Index row = 0; row < covering.rows.size(); ++row) {
    std::vector<Milp::Term> terms;
    for (const Index v : covering.rows[row]) terms.push_back({v, 1});
    milp.require(std::move(terms), Milp::Sense::at_least, 1);
  }
  return milp;
}

}  // namespace mfasp
