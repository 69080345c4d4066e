// Minimum k-Edge Coverage by branch and bound, raced against CBC. With b vertices still to choose,
// a vertex brings its edges to the chosen ones and half of at most b - 1 others.
#include <set>

#include "reductions/source_solvers.hpp"

namespace mfasp {
namespace {

constexpr Vertex most_searched = 4096;

class Search {
 public:
  Search(const Graph& graph, Index k, Race& race)
      : graph_(graph),
        k_(k),
        race_(race),
        chosen_(graph.vertex_count(), 0),
        open_(graph.vertex_count(), 1),
        to_chosen_(graph.vertex_count(), 0) {
    for (Vertex v = 0; v < graph.vertex_count(); ++v) to_open_.push_back(graph.degree(v));
  }

  void visit(Amount size, Amount spanned) {
    if (spanned >= k_) return race_.offer(chosen_);
    const Amount room = race_.best_value() - 1 - size;
    if (room <= 0 || !race_.keep_going(4 * open_.size())) return;
    gains_.clear();
    for (Vertex v = 0; v < open_.size(); ++v) {
      if (open_[v] != 0)
        gains_.emplace_back(2 * to_chosen_[v] + std::min(to_open_[v], room - 1), v);
    }
    const auto end = gains_.begin() + std::min(room, std::ssize(gains_));
    std::partial_sort(gains_.begin(), end, gains_.end(), std::greater<>());
    Amount reach = 2 * spanned;
    std::for_each(gains_.begin(), end, [&](const auto& gain) { reach += gain.first; });
    if (reach < 2 * k_) return;

    const Vertex v = gains_.front().second;
    mark(v, open_, to_open_, -1);
    mark(v, chosen_, to_chosen_, 1);
    visit(size + 1, spanned + to_chosen_[v]);
    mark(v, chosen_, to_chosen_, -1);
    visit(size, spanned);
    mark(v, open_, to_open_, 1);
  }

 private:
  void mark(Vertex v, std::vector<char>& marks, std::vector<Amount>& counts, Amount change) {
    marks[v] = change > 0 ? 1 : 0;
    for (const Vertex w : graph_.neighbours(v)) counts[w] += change;
  }

  const Graph& graph_;
  Amount k_;
  Race& race_;
  std::vector<char> chosen_, open_;
  std::vector<Amount> to_chosen_, to_open_;
  std::vector<std::pair<Amount, Vertex>> gains_;
};

}  // namespace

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

SourceOptimum solve_mkec(const Graph& graph, Index k, const RaceRules& rules) {
  const std::vector<Edge> edges = graph.edges();
  Incumbent best{.choice = {}, .lower_bound = 2};
  while (best.lower_bound * (best.lower_bound - 1) / 2 < k) ++best.lower_bound;
  Race race(
      best, rules, [&] { return MilpTask{mkec_model(graph, k)}; },
      [&](const std::vector<char>& in) {
        const auto inside = [&](Edge edge) { return in[edge.u] != 0 && in[edge.v] != 0; };
        return std::ranges::count_if(edges, inside) >= k ? std::ranges::count(in, 1) : unreachable;
      });
  race.offer(marks_of(peel(graph, indices(graph.vertex_count()), k), graph.vertex_count()));
  if (graph.vertex_count() > most_searched) {
    race.wait_for_milp();
  } else {
    Search(graph, k, race).visit(0, 0);
    race.search_ended();
  }
  return {members_of(best.choice), static_cast<Index>(best.lower_bound), race.failure()};
}

}  // namespace mfasp
