// Minimum k-Edge Coverage, raced against local search and CBC. The most edges on x vertices are
// found for x = 1, 2, ... in turn. In a set that beats them, every vertex has a high degree, so the
// others are peeled away; and r further vertices add at most their links and the most edges on r.
#include <set>

#include "reductions/source_solvers.hpp"

namespace mfasp {
namespace {

constexpr Amount largest_searched = 2000;

class Search {
 public:
  Search(const Graph& graph, Index k, Race& race)
      : graph_(graph),
        k_(k),
        race_(race),
        open_(graph.vertex_count()),
        linked_(graph.vertex_count()),
        links_(graph.vertex_count(), 0) {
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      open_.insert(v);
      to_open_.push_back(graph.degree(v));
    }
  }

  bool run() {
    for (Amount size = 2; size < race_.best_value() && race_.keep_going(links_.size()); ++size) {
      if (size > largest_searched) return false;
      race_.bound(size);
      // Leaving out a vertex of least degree loses at most 2/x of the edges on x vertices.
      goal_ = k_;
      for (Amount x = race_.best_value() - 1; x > size; --x)
        goal_ -= std::min(2 * goal_ / x, x - 1);
      goal_ = std::max(goal_, most_.back() + 1);
      for (Vertex v = 0; v < links_.size(); ++v) {
        if (open_.has(v) && too_weak(v, size - 1)) peel(v, size);
      }
      visit(0, size);
      restore(0);
      most_.push_back(goal_ - 1);
    }
    return true;
  }

 private:
  [[nodiscard]] Amount degree_with(Vertex v, Amount more) const {
    return links_[v] + std::min(to_open_[v], more);
  }
  [[nodiscard]] bool too_weak(Vertex v, Amount more) const {
    return degree_with(v, more) < goal_ - most_.back();
  }

  void shut(Vertex v) {
    open_.erase(shut_.emplace_back(v));
    if (linked_.has(v)) linked_.erase(v);
    for (const Vertex w : graph_.neighbours(v)) --to_open_[w];
    work_ += 3 * std::size_t{graph_.degree(v)};
  }

  void peel(Vertex v, Amount room) {
    shut(v);
    for (std::size_t at = shut_.size() - 1; at < shut_.size(); ++at) {
      for (const Vertex w : graph_.neighbours(shut_[at])) {
        if (open_.has(w) && too_weak(w, room - 1)) shut(w);
      }
    }
  }

  void restore(std::size_t count) {
    for (; shut_.size() > count; shut_.pop_back()) {
      open_.insert(shut_.back());
      if (links_[shut_.back()] > 0) linked_.insert(shut_.back());
      for (const Vertex w : graph_.neighbours(shut_.back())) ++to_open_[w];
    }
  }

  void link(Vertex v, Amount change) {
    for (const Vertex w : graph_.neighbours(v)) {
      if (links_[w] == 0 && open_.has(w)) linked_.insert(w);
      if ((links_[w] += change) == 0 && open_.has(w)) linked_.erase(w);
    }
  }

  /// The sum of the `room` highest credits, each of which is below `limit`.
  template <typename Credit>
  Amount top(const IndexSet& among, Amount room, Amount limit, const Credit& credit) {
    tally_.assign(static_cast<std::size_t>(limit), 0);
    for (const Vertex v : among.items()) ++tally_[static_cast<std::size_t>(credit(v))];
    work_ += 3 * among.items().size() + tally_.size();
    Amount sum = 0;
    for (; room > 0 && limit-- > 0; tally_.pop_back()) {
      sum += limit * std::min(room, tally_.back());
      room -= tally_.back();
    }
    return sum;
  }

  bool may_reach(Amount edges, Amount room) {
    const Amount size = std::ssize(most_);
    if (open_.size() < room || goal_ > k_ ||
        std::ranges::any_of(chosen_, [&](Vertex v) { return too_weak(v, room); }))
      return false;
    if (room < size && edges + most_[static_cast<Index>(room)] +
                               top(linked_, room, size, [&](Vertex v) { return links_[v]; }) <
                           goal_)
      return false;
    return open_.size() > 4 * linked_.size() + 64 ||
           2 * edges + top(open_, room, 2 * size,
                           [&](Vertex v) { return links_[v] + degree_with(v, room - 1); }) >=
               2 * goal_;
  }

  void visit(Amount edges, Amount room) {
    if (room == 0) {
      goal_ = std::max(goal_, edges + 1);
      if (edges >= k_) race_.offer(marks_of(chosen_, links_.size()));
      return;
    }
    const std::size_t shut_before = shut_.size();
    while (race_.keep_going(std::exchange(work_, 20)) && may_reach(edges, room)) {
      const std::vector<Vertex>& among = (linked_.size() > 0 ? linked_ : open_).items();
      const Vertex v = std::ranges::max(among, {}, [&](Vertex w) {
        return std::pair(links_[w] + degree_with(w, room - 1), to_open_[w]);
      });
      work_ += among.size();
      shut(chosen_.emplace_back(v));
      link(v, 1);
      visit(edges + links_[v], room - 1);
      link(v, -1);
      chosen_.pop_back();
      restore(shut_.size() - 1);
      peel(v, room);
    }
    restore(shut_before);
  }

  const Graph& graph_;
  Amount k_;
  Race& race_;
  /// No x vertices have more than most_[x] edges.
  std::vector<Amount> most_{0, 0};
  Amount goal_ = 0;
  /// The undecided vertices, and those of them next to a chosen one.
  IndexSet open_, linked_;
  std::vector<Amount> links_, to_open_, tally_;
  std::vector<Vertex> chosen_, shut_;
  std::size_t work_ = 0;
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
  const auto size_of_cover = [&](const Choice& in) -> Amount {
    Amount ends = 0;
    for (const Vertex v : members_of(in))
      ends += std::ranges::count_if(graph.neighbours(v), [&](Vertex w) { return in[w] != 0; });
    return ends / 2 >= k ? std::ranges::count(in, 1) : unreachable;
  };
  Incumbent best{
      .choice = marks_of(peel(graph, indices(graph.vertex_count()), k), graph.vertex_count()),
      .exact_bound = 2};
  best.value = size_of_cover(best.choice);
  while (best.exact_bound * (best.exact_bound - 1) / 2 < k) ++best.exact_bound;
  Race race(
      best,
      {size_of_cover, [&](Race& own) { return Search(graph, k, own).run(); },
       [&](const Choice& start, std::uint64_t seed) { return mkec_walker(graph, k, start, seed); },
       [&] { return MilpTask{mkec_model(graph, k)}; }, 1},
      rules);
  race.run();
  return {members_of(best.choice), static_cast<Index>(best.lower_bound()), race.failure()};
}

}  // namespace mfasp
