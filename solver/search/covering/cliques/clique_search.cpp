// Rows of two variables are the edges of a graph, and what a cover leaves out is an independent
// set. The search for a heaviest such set takes these steps:
//
// - branch on a vertex;
// - take a vertex that weighs as much as all its neighbours;
// - fold a funnel. Let the neighbours of v other than u be a clique K, none of them heavier than v.
//   A set without u can swap its vertex of K for v, so some heaviest set holds u or v. We count v
//   as taken, and treat u as an exchange that gains w(u) - w(v). A vertex of K needs that exchange,
//   so it is joined to the neighbours of u, and goes if it is one. If the exchange gains, u stays
//   with that weight. Otherwise u goes, and each vertex of K bears the loss;
// - close a node by CliqueBound.
//
// That bound is stronger where all weights are 1. So if they are small, a variable of weight w
// becomes w twins.
#include "solver/search/covering/cliques/clique_search.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/search/covering/cliques/bits.hpp"
#include "solver/search/covering/cliques/clique_bound.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

/// The variable of each vertex. One that is in no row is in no good cover, and needs no vertex.
std::vector<Index> vertices_of(const Covering& covering, bool twins) {
  std::vector<Index> variables;
  for (Index v = 0; v < covering.weight.size(); ++v) {
    if (!covering.columns[v].empty()) {
      variables.insert(variables.end(), twins ? static_cast<Index>(covering.weight[v]) : 1, v);
    }
  }
  return variables;
}

template <Index capacity>
class IndependentSets {
 public:
  using Set = Bits<capacity>;

  IndependentSets(const Covering& covering, bool twins, Worker& worker)
      : covering_(covering),
        worker_(worker),
        twins_(twins),
        variable_of_(vertices_of(covering, twins)),
        neighbours_(variable_of_.size()),
        bound_(neighbours_) {
    std::vector<Set> vertices(covering.weight.size());
    for (const Index v : variable_of_) {
      vertices[v].insert(count_of(weight_));
      weight_.push_back(twins ? 1 : covering.weight[v]);
      total_ += weight_.back();
    }
    for (Index row = 0; row < covering.rows.size(); ++row) {
      join(vertices[covering.rows[row][0]], vertices[covering.rows[row][1]]);
      undo_.clear();
    }
  }

  Ending run() {
    Set all;
    for (Index v = 0; v < variable_of_.size(); ++v) all.insert(v);
    worker_.share = tuning::steady_share;
    visit(all, all);
    ensure(gains_.empty() && undo_.empty() && gained_ == 0, "a search undoes all its steps");
    return Ending::exhausted;
  }

 private:
  /// The set gets `other` if it holds a vertex of `rivals`, and else `vertex`.
  struct Gain {
    Index vertex;
    Index other = no_index;
    Set rivals{};
  };
  /// A vertex as it was before a fold.
  struct Saved {
    Index vertex;
    Amount weight;
    Set neighbours;
  };

  void save(Index v) { undo_.push_back({v, weight_[v], neighbours_[v]}); }

  void join(const Set& left, const Set& right) {
    for (const auto& [from, to] : {std::pair(&left, &right), std::pair(&right, &left)}) {
      if (!to->any()) return;
      from->for_each([&, more = to](Index v) {
        save(v);
        neighbours_[v] = neighbours_[v] | *more;
      });
    }
  }

  [[nodiscard]] Set around(const Set& some) const {
    Set all;
    some.for_each([&](Index v) { all = all | neighbours_[v]; });
    return all;
  }

  /// The neighbour u of a funnel at v, or no_index.
  [[nodiscard]] Index funnel_partner(Index v, const Set& near) const {
    Index found = no_index;
    near.for_each([&](Index u) {
      Set others = near;
      others.erase(u);
      bool funnel = found == no_index;
      while (funnel && others.any()) {
        const Index w = others.first();
        others.erase(w);
        funnel = weight_[w] <= weight_[v] && !(others - neighbours_[w]).any();
      }
      if (funnel) found = u;
    });
    return found;
  }

  [[nodiscard]] bool outweighs(Index v, const Set& near) const {
    if (twins_) return !near.any();
    Amount rest = weight_[v];
    near.for_each([&](Index u) { rest -= weight_[u]; });
    return rest >= 0;
  }

  /// Returns the vertices whose neighbourhoods have changed.
  Set fold_funnel(Set& open, Index v, Index u) {
    const Set near = neighbours_[v] & open;
    Set gone = near & neighbours_[u];
    gone.insert(v);
    const Set rivals = near - gone;
    gains_.push_back({v, u, rivals});
    gained_ += weight_[v];

    const Amount exchange = weight_[u] - weight_[v];
    rivals.for_each([&](Index w) {
      if (w != u && exchange >= 0) return;
      save(w);
      weight_[w] = w == u ? exchange : weight_[w] + exchange;
      if (weight_[w] <= 0) gone.insert(w);
    });

    open = open - gone;
    Set clique = rivals & open;
    clique.erase(u);
    join(clique, neighbours_[u] & open);
    return around(twins_ ? gone : gone | rivals) | near;
  }

  void fold(Set& open, Set changed) {
    for (changed = changed & open; changed.any(); changed = changed & open) {
      const Index v = changed.first();
      changed.erase(v);
      const Set near = neighbours_[v] & open;
      if (near.size() > tuning::funnel_degree) continue;
      if (outweighs(v, near)) {
        gains_.push_back({v});
        gained_ += weight_[v];
        open = open - near;
        open.erase(v);
        changed = changed | around(near);
      } else if (const Index u = funnel_partner(v, near); u != no_index) {
        changed = changed | fold_funnel(open, v, u);
      }
    }
  }

  /// The most that the open vertices can add without beating the incumbent.
  [[nodiscard]] Amount room() const {
    return total_ - covering_.most_below(worker_.best_value()) - 1 - gained_;
  }

  void offer() {
    Set taken;
    for (auto gain = gains_.rbegin(); gain != gains_.rend(); ++gain) {
      taken.insert((gain->rivals & taken).any() ? gain->other : gain->vertex);
    }
    Choice cover = marks_of(variable_of_, covering_.weight.size());
    taken.for_each([&](Index v) { cover[variable_of_[v]] = 0; });
    worker_.offer(cover, covering_.value_of(total_ - gained_));
  }

  /// Leaves v out of `open` for what follows.
  void descend(Set& open, Index v) {
    ensure(open.has(v) && weight_[v] > 0, "a vertex to branch on is open, and has weight");
    open.erase(v);
    gains_.push_back({v});
    gained_ += weight_[v];
    const Set near = neighbours_[v] & open;
    visit(open - near, around(near));
    gained_ -= weight_[v];
    gains_.pop_back();
  }

  /// In a sparse graph, the vertex of the highest degree lets the most fold.
  void visit(Set open, Set changed) {
    const std::size_t gains_before = gains_.size();
    const std::size_t undo_before = undo_.size();
    const Amount gained_before = gained_;
    for (;;) {
      worker_.step(4 * capacity);
      fold(open, changed);
      if (!open.any()) {
        if (room() < 0) offer();
        break;
      }

      const auto edges = static_cast<double>(bound_.survey(open));
      const auto order = static_cast<double>(bound_.by_degree().size());
      const bool dense = 2 * edges > tuning::dense_part * order * order;
      const Index highest = bound_.by_degree().back();
      const Amount most = room();
      const std::vector<Index> left =
          twins_ ? bound_.left_over(open, most, dense) : bound_.left_over(open, most, weight_);
      if (left.empty()) break;

      if (dense && most > 0) {
        for (auto v = left.rbegin(); v != left.rend(); ++v) descend(open, *v);
        break;
      }
      changed = neighbours_[highest];
      descend(open, highest);
    }

    gains_.resize(gains_before);
    gained_ = gained_before;
    undo_folds(undo_before);
  }

  void undo_folds(std::size_t kept) {
    for (; undo_.size() > kept; undo_.pop_back()) {
      weight_[undo_.back().vertex] = undo_.back().weight;
      neighbours_[undo_.back().vertex] = undo_.back().neighbours;
    }
  }

  const Covering& covering_;
  Worker& worker_;
  bool twins_;
  std::vector<Index> variable_of_;
  std::vector<Set> neighbours_;
  std::vector<Amount> weight_;
  /// The weight of all vertices at the start, and what the gains so far are worth.
  Amount total_ = 0;
  Amount gained_ = 0;
  std::vector<Gain> gains_;
  std::vector<Saved> undo_;
  CliqueBound<capacity> bound_;
};

template <Index capacity>
Ending search_within(const Covering& covering, bool twins, Worker& worker) {
  return std::make_unique<IndependentSets<capacity>>(covering, twins, worker)->run();
}

}  // namespace

Ending search_by_cliques(const Covering& covering, Worker& worker) {
  constexpr Amount most_vertices = 1024;
  for (Index row = 0; row < covering.rows.size(); ++row) {
    if (covering.rows[row].size() != 2) return Ending::gave_up;
  }

  const std::vector<Index> variables = vertices_of(covering, false);
  Amount units = 0;
  for (const Index v : variables) units += covering.weight[v];
  const bool twins =
      units <= std::min(most_vertices, tuning::most_mean_twins * std::ssize(variables));

  // The narrowest bit sets that will do are the quickest.
  const Amount vertices = twins ? units : std::ssize(variables);
  if (vertices <= most_vertices / 4) {
    return search_within<most_vertices / 4>(covering, twins, worker);
  }
  if (vertices <= most_vertices / 2) {
    return search_within<most_vertices / 2>(covering, twins, worker);
  }
  if (vertices <= most_vertices) return search_within<most_vertices>(covering, twins, worker);
  return Ending::gave_up;
}

}  // namespace mfasp
