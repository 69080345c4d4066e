#include "experiments/run/attempt/lower_bound.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "core/amount.hpp"
#include "core/fraction.hpp"
#include "core/text.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/status.hpp"
#include "experiments/run/task.hpp"
#include "mfasp/fraction.hpp"
#include "models/model.hpp"

namespace mfasp {

Fraction cost_bound(const Model& model, const Fraction& objective) {
  // For the digits that a solver prints.
  constexpr double absolute_margin = 1e-2;
  constexpr double relative_margin = 1e-7;

  // The optimum is a multiple of 1/divisor.
  const double steps = (objective * model.divisor).approximate();
  const double least_steps = std::ceil(steps - absolute_margin - relative_margin * steps);
  const Fraction least(static_cast<Amount>(least_steps), model.divisor);

  const Fraction cost = model.cost_at ? model.cost_at(least) : least / model.scale;
  return std::max<Fraction>(cost, 0);
}

void record_lower_bound(const Task& task, const std::optional<Fraction>& printed,
                        RunResult& result) {
  if (result.status == RunStatus::false_claim) return;
  if (result.claims_optimal.value_or(false)) {
    result.lower_bound = result.cost;
    return;
  }
  if (!printed) return;

  const std::optional<Fraction>& known = task.instance.upper_bound;
  const bool above_known = known && *printed > *known;
  const bool above_own = result.cost && *printed > result.cost->value();
  if (!above_known && !above_own) {
    result.lower_bound = Decimal(*printed);
    return;
  }

  if (!result.detail.empty()) result.detail += "; ";
  result.detail += concat("it printed a lower bound of ", to_decimal(*printed),
                          ", but a cheaper solution is known");
}

}  // namespace mfasp
