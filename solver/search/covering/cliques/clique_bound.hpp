// Upper bounds on independent sets, as maximum clique solvers have them. Each is asked which
// vertices must be left over so that the others hold no set that weighs more than `most`.
//
// With weights. A set holds at most one vertex of a clique. So if some amount is taken off the
// weight of each vertex of a clique, no set loses more than that amount. We take off `most` in all.
// A vertex with weight to spare is left over.
//
// With weights of 1 (Li and Quan, 2010; Li and others, 2021). Take `most` disjoint cliques. One
// more vertex v, as a clique of its own, would raise the bound by 1, unless we find cliques that
// cannot all give a vertex. So suppose that v is in the set, and strike its neighbours. A clique
// with one vertex left must give that one, whose neighbours are struck in turn. If a clique runs
// empty, the cliques that led there form a *team*. At least one of them gives nothing, which pays
// for v. The *slack* of a team is the number of its cliques that are so known to give nothing, and
// that the bound has already counted out. A team takes part in a later argument only once that many
// of its cliques have run empty, since from then on each of the others must give a vertex.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/search/covering/cliques/bits.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {

template <Index capacity>
class CliqueBound {
 public:
  using Set = Bits<capacity>;

  explicit CliqueBound(const std::vector<Set>& neighbours) : neighbours_(neighbours) {}

  /// Sorts the open vertices by degree, and returns how many edges they span.
  std::size_t survey(const Set& open) {
    std::size_t ends = 0;
    Index highest = 0;
    open.for_each([&](Index v) {
      degree_[v] = (neighbours_[v] & open).size();
      ends += degree_[v];
      highest = std::max(highest, degree_[v]);
    });

    starts_.assign(highest + 2, 0);
    open.for_each([&](Index v) { ++starts_[degree_[v] + 1]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    order_.resize(starts_.back());
    open.for_each([&](Index v) { order_[starts_[degree_[v]]++] = v; });
    return ends / 2;
  }
  [[nodiscard]] const std::vector<Index>& by_degree() const { return order_; }

  /// After survey: vertices without which `open` has no independent set of more than `most`. If
  /// not `all`, only the first of them.
  std::vector<Index> left_over(const Set& open, Amount most, bool all) {
    Set rest = open;
    count_ = 0;
    for (const Index v : order_) {
      if (rest.has(v) && count_ < most) rest = rest - add(grown(v, rest));
    }

    std::vector<Index> left;
    Set bounded = open - rest;
    for (const Index v : order_) {
      if (!rest.has(v)) continue;
      bounded.insert(v);
      if (absorb(v, bounded)) continue;
      bounded.erase(v);
      left.push_back(v);
      if (!all) break;
    }
    return left;
  }

  /// The same with weights, and always all of them.
  std::vector<Index> left_over(Set rest, Amount most, const std::vector<Amount>& weight) {
    rest.for_each([&](Index v) { spare_weight_[v] = weight[v]; });
    std::vector<Index> left;
    for (const Index v : order_) {
      while (most > 0 && rest.has(v)) {
        const Set clique = grown(v, rest);
        Amount amount = most;
        clique.for_each([&](Index w) { amount = std::min(amount, spare_weight_[w]); });
        clique.for_each([&](Index w) {
          spare_weight_[w] -= amount;
          if (spare_weight_[w] == 0) rest.erase(w);
        });
        most -= amount;
      }
      if (rest.has(v)) left.push_back(v);
    }
    return left;
  }

 private:
  template <typename T>
  using Table = std::array<T, capacity>;

  /// Prefers members that leave the most candidates, and then those of low degree.
  Set grown(Index v, const Set& rest) const {
    Set clique;
    for (Set candidates = rest;;) {
      clique.insert(v);
      candidates = candidates & neighbours_[v];
      if (!candidates.any()) return clique;
      const bool weigh = candidates.size() <= tuning::most_weighed_candidates;
      Amount best = -unreachable;
      candidates.for_each([&](Index w) {
        const Amount left = weigh ? (neighbours_[w] & candidates).size() : 0;
        const Amount score = capacity * left - degree_[w];
        if (score <= best) return;
        best = score;
        v = w;
      });
    }
  }

  const Set& add(const Set& clique) {
    if constexpr (slow_checks) ensure(count_ < capacity, "the cliques of a bound are disjoint");
    const Index at = count_++;
    size_[at] = 0;
    slack_[at] = 0;
    clique.for_each([&](Index v) {
      clique_of_[v] = at;
      ++size_[at];
    });
    team_of_[at] = at;
    team_[at] = {};
    team_[at].insert(at);
    cliques_[at] = clique;
    return cliques_[at];
  }

  /// Adds v as a clique of its own, if a team can pay for that.
  bool absorb(Index v, Set alive) {
    Set single;
    single.insert(v);
    add(single);
    const Index own = count_ - 1;
    const Index broken = propagate(own, alive);
    if (broken == no_index) {
      --count_;
      return false;
    }

    // The reasons for each clique that ran empty lead back to v, through the teams that they use.
    Set teams;
    Set seen;
    for (Set due = team_[broken] & emptied_; due.any(); due = due - seen) {
      const Index at = due.first();
      seen.insert(at);
      teams.insert(team_of_[at]);
      due = due | (team_[team_of_[at]] & emptied_);
      (cliques_[at] - alive).for_each([&](Index w) { due.insert(struck_by_[w]); });
    }

    teams.erase(own);
    slack_[own] = 1;
    teams.for_each([&](Index team) {
      slack_[own] = static_cast<std::uint16_t>(slack_[own] + slack_[team]);
      team_[own] = team_[own] | team_[team];
    });
    team_[own].for_each([&](Index at) { team_of_[at] = own; });
    return true;
  }

  /// Returns a team with more empty cliques than its slack, or no_index.
  Index propagate(Index start, Set& alive) {
    std::copy_n(size_.begin(), count_, left_.begin());
    std::copy_n(slack_.begin(), count_, spare_.begin());
    emptied_ = {};
    queue_.assign(1, start);

    Index broken = no_index;
    for (std::size_t next = 0; next < queue_.size() && broken == no_index; ++next) {
      const Index unit = queue_[next];
      const Set struck = neighbours_[(cliques_[unit] & alive).first()] & alive;
      alive = alive - struck;
      struck.for_each([&](Index w) {
        const Index at = clique_of_[w];
        struck_by_[w] = unit;
        --left_[at];
        if (left_[at] > 1 || broken != no_index) return;
        const Index team = team_of_[at];
        if (left_[at] == 1) {
          if (spare_[team] == 0) queue_.push_back(at);
          return;
        }

        emptied_.insert(at);
        if (spare_[team] == 0) {
          broken = team;
          return;
        }
        --spare_[team];
        if (spare_[team] > 0) return;
        team_[team].for_each([&](Index other) {
          if (left_[other] == 1) queue_.push_back(other);
        });
      });
    }
    return broken;
  }

  const std::vector<Set>& neighbours_;
  std::vector<Index> order_, starts_, queue_;
  /// By vertex.
  Table<Index> degree_{}, clique_of_{}, struck_by_{};
  Table<Amount> spare_weight_{};
  /// By clique. A team goes by the number of its last clique.
  Index count_ = 0;
  Table<Set> cliques_{}, team_{};
  Table<Index> team_of_{};
  Table<std::uint16_t> size_{}, slack_{};
  /// What propagation has left of the sizes and the slacks.
  Table<std::uint16_t> left_{}, spare_{};
  Set emptied_;
};

}  // namespace mfasp
