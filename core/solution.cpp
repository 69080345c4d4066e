#include "core/solution.hpp"

#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {

Half Stabilizer::cost() const {
  Half total;
  for (const Subsidy& subsidy : c) total = total + subsidy.amount;
  return total;
}

Fraction Solution::cost() const {
  Wide total = 0;
  for (const ScaledSubsidy& subsidy : c) total += subsidy.amount;
  return {total, unit};
}

void Solution::refine_unit(Wide factor) {
  unit *= factor;
  for (ScaledSubsidy& subsidy : c) subsidy.amount *= factor;
  if (y) {
    for (Wide& value : *y) value *= factor;
  }
}

Solution solution_of(const Stabilizer& stabilizer) {
  Solution solution{2, {}, stabilizer.matching, std::vector<Wide>()};
  for (const Subsidy& subsidy : stabilizer.c) {
    solution.c.push_back({subsidy.edge, subsidy.amount.halves});
  }
  solution.y->reserve(stabilizer.y.size());
  for (const Half value : stabilizer.y) solution.y->push_back(value.halves);
  return solution;
}

Stabilizer subsidise(std::vector<Edge> matching, std::vector<Half> y) {
  Stabilizer stabilizer{std::move(matching), std::move(y), {}};
  for (const Edge edge : stabilizer.matching) {
    const Half amount = stabilizer.y[edge.u] + stabilizer.y[edge.v] - Half{2};
    if (amount != Half{0}) stabilizer.c.push_back({edge, amount});
  }
  return stabilizer;
}

}  // namespace mfasp
