#include "reductions/mkec/mkec_source.hpp"

#include <algorithm>
#include <cstddef>
#include <set>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "mfasp/graph.hpp"
#include "reductions/source_search.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/counting/counting_portfolio.hpp"
#include "solver/search/counting/counting_problem.hpp"
#include "solver/search/portfolio.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

Milp mkec_model(const Graph& graph, Index k) {
  Milp milp;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) milp.binary('v', 1);
  std::vector<Milp::Term> spanned;
  for (const Edge edge : graph.edges()) {
    spanned.push_back({milp.binary('e', 0), 1});
    milp.require_order(spanned.back().column, edge.u);
    milp.require_order(spanned.back().column, edge.v);
  }
  milp.require(std::move(spanned), Milp::Sense::at_least, k);
  return milp;
}

Choice mkec_edge_columns(const Graph& graph, const Members& members) {
  const Choice in = marks_of(members, graph.vertex_count());
  Choice spanned;
  for (const auto [u, v] : graph.edges()) spanned.push_back(in[u] != 0 && in[v] != 0 ? 1 : 0);
  return spanned;
}

Members peel(const Graph& graph, const Members& members, Index k) {
  std::vector<char> in = marks_of(members, graph.vertex_count());
  std::vector<Index> degree(in.size(), 0);
  std::set<std::pair<Index, Vertex>> by_degree;
  std::size_t ends = 0;
  for (const Vertex v : members) {
    for (const Vertex w : graph.neighbours(v)) degree[v] += in[w] != 0 ? 1U : 0U;
    by_degree.emplace(degree[v], v);
    ends += degree[v];
  }
  while (ends / 2 - by_degree.begin()->first >= k) {
    const Vertex v = by_degree.extract(by_degree.begin()).value().second;
    in[v] = 0;
    ends -= 2 * std::size_t{degree[v]};
    for (const Vertex w : graph.neighbours(v)) {
      if (by_degree.erase({degree[w], w}) > 0) by_degree.emplace(--degree[w], w);
    }
  }
  return members_of(in);
}

SourceSearch mkec_search(const Graph& graph, Index k) {
  const Vertex n = graph.vertex_count();
  Counting counting{.unit = 1, .wanted = k, .variable_count = n, .variable_of = indices(n)};
  counting.alone.assign(n, 0);
  counting.arcs.resize(n);
  for (Vertex v = 0; v < n; ++v) {
    for (const Vertex w : graph.neighbours(v)) counting.arcs[v].push_back({w, 1});
  }
  counting.number_by_peeling();

  Incumbent best{.choice = counting.choice_of(counting.dense_start()), .exact_bound = 2};
  best.value = std::ranges::count(best.choice, 1);
  while (best.exact_bound * (best.exact_bound - 1) / 2 < k) ++best.exact_bound;
  Portfolio portfolio = counting_portfolio(std::move(counting), Goal::proof);
  portfolio.evaluate = [&graph, k](const Choice& in) -> Amount {
    Amount ends = 0;
    for (const Vertex v : members_of(in)) {
      ends += std::ranges::count_if(graph.neighbours(v), [&](Vertex w) { return in[w] != 0; });
    }
    return ends / 2 >= k ? std::ranges::count(in, 1) : unreachable;
  };
  portfolio.model = [&graph, k] { return mkec_model(graph, k); };
  return {std::move(best), std::move(portfolio)};
}

}  // namespace mfasp
