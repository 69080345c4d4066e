// MFASP(S) of the paper's Section 6: y is 1 on a subset S of the Tutte set and 1/2 on the rest of
// it. Only vertices with all their Tutte neighbours in S may then have y = 0. Each component is
// priced on its own, and a heaviest matching leaves the cheapest ones exposed.
#pragma once

#include <optional>
#include <vector>

#include "core/stop.hpp"
#include "solver/contracted.hpp"
#include "solver/exposure.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

class Restricted {
 public:
  explicit Restricted(const Quotient& quotient);

  /// An optimum for the S marked in `ones`, which is indexed by vertex; nothing if there is no
  /// solution. After `stop` the result is feasible, but need not be least.
  [[nodiscard]] std::optional<Plan> solve(const std::vector<char>& ones, const Stop& stop);

 private:
  Quotient quotient_;
  ExposureFinder finder_;
  Contracted contracted_;
};

}  // namespace mfasp
