#include "certificates/component_bound.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/exposure.hpp"
#include "solver/matching.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

Half component_bound(const Graph& graph, const Decomposition& parts, const Stop& stop) {
  Choice beside_tutte(parts.components.size(), 0);
  for (const Vertex t : parts.tutte_set) {
    for (const Vertex v : graph.neighbours(t)) {
      if (parts.part[v] == Part::x) beside_tutte[parts.component_of[v]] = 1;
    }
  }

  ExposureFinder finder(Quotient{graph, parts}, Tutte::free);
  Amount bound = 0;
  std::vector<Amount> others;
  for (Index component = 0; component < parts.components.size(); ++component) {
    // A single vertex has the surplus -1, and so the price 0.
    const Amount price = finder.cheapest(component, stop).value_or(Exposure()).surplus + 1;
    if (beside_tutte[component] != 0) {
      others.push_back(price);
    } else {
      bound += price;
    }
  }
  if (stop.requested()) return Half{0};

  // The Tutte set is matched into the dearest of the others.
  std::ranges::sort(others);
  others.resize(others.size() - parts.tutte_set.size());
  return Half{std::accumulate(others.begin(), others.end(), bound)};
}

}  // namespace mfasp
