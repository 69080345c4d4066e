#include "solver/algorithms/restricted.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "solver/exposure.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

Restricted::Restricted(const Quotient& quotient)
    : quotient_(quotient), finder_(quotient, Tutte::free), contracted_(quotient) {}

std::optional<Plan> Restricted::solve(const std::vector<char>& ones, const Stop& stop) {
  Plan plan;
  std::vector<char> next_to_half(quotient_.graph.vertex_count(), 0);
  for (const Vertex v : quotient_.decomposition.tutte_set) {
    if (ones[v] != 0) {
      plan.ones.push_back(v);
    } else {
      for (const Vertex w : quotient_.graph.neighbours(v)) next_to_half[w] = 1;
    }
  }

  const Barred barred = [&](Vertex v) { return next_to_half[v] != 0 && !quotient_.loose(v); };
  const Lists& components = quotient_.decomposition.components;
  std::vector<Exposure> exposures(components.size());
  std::vector<Amount> prices(components.size(), unreachable);
  for (Index at = 0; at < components.size(); ++at) {
    auto exposure = finder_.cheapest(at, stop, barred);
    if (!exposure) continue;
    // A singleton has y = 0 whether it is exposed or not.
    if (quotient_.singleton(at)) plan.zeros.push_back(components[at][0]);
    prices[at] = std::max<Amount>(exposure->surplus, 0);
    exposures[at] = std::move(*exposure);
  }

  for (const auto [at, count] : contracted_.exposed_by_heaviest(prices)) {
    if (prices[at] == unreachable) return std::nullopt;
    plan.expose(exposures[at].zeros, count);
  }
  return plan;
}

}  // namespace mfasp
