#include "solver/algorithms/restricted.hpp"

namespace mfasp {

Restricted::Restricted(const Graph& graph, const Decomposition& decomposition)
    : graph_(graph),
      decomposition_(decomposition),
      finder_(graph, decomposition, ExposureFinder::Tutte::free),
      contracted_(graph, decomposition) {}

std::optional<Half> Restricted::solve(const std::vector<char>& ones, const Stop& stop) {
  Amount halves = decomposition_.deficiency();
  std::vector<char> barred(graph_.vertex_count(), 0);
  for (const Vertex v : decomposition_.tutte_set) {
    halves += ones[v];
    if (ones[v] != 0) continue;
    for (const Vertex w : graph_.neighbours(v)) barred[w] = 1;
  }
  const Lists& components = decomposition_.components;
  std::vector<Exposure> exposures(components.size());
  std::vector<Amount> prices(components.size(), unreachable);
  zeros_.clear();
  for (Index at = 0; at < components.size(); ++at) {
    auto exposure = finder_.cheapest(
        at, [&](Vertex v) { return barred[v] != 0; }, stop);
    if (!exposure) continue;
    // A singleton has y = 0 whether it is exposed or not.
    if (components[at].size() == 1) zeros_.push_back(components[at][0]);
    prices[at] = std::max<Amount>(exposure->surplus, 0);
    exposures[at] = std::move(*exposure);
  }
  halves -= std::ssize(zeros_);
  roots_.clear();
  for (const Index at : contracted_.exposed_by_heaviest(prices)) {
    if (prices[at] == unreachable) return std::nullopt;
    halves += prices[at];
    roots_.push_back(exposures[at].zeros[0]);
    zeros_.insert(zeros_.end(), exposures[at].zeros.begin(), exposures[at].zeros.end());
  }
  return Half{halves};
}

Stabilizer Restricted::stabilizer(const std::vector<char>& ones) const {
  std::vector<Half> y = cover_around(graph_, zeros_);
  for (const Vertex v : decomposition_.tutte_set) {
    if (ones[v] != 0) y[v] = Half{2};
  }
  return stabilizer_exposing(graph_, decomposition_, roots_, std::move(y));
}

}  // namespace mfasp
