// Local search with row weighting (Gao, Yao, Weise and Li, 2015). S stays just lighter than the
// best cover. A step adds the best variable of a random unhit row and drops those that are missed
// least. The penalty of a row grows while it stays unhit. Ties go to the variable that has waited
// longest.
#include "solver/search/covering/row_weighting.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <limits>
#include <optional>
#include <queue>
#include <span>
#include <tuple>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/index_set.hpp"
#include "core/random.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/local_search.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

class RowWeighting {
 public:
  RowWeighting(const Covering& covering, const Choice& start, std::uint64_t seed)
      : covering_(covering),
        uniform_(std::ranges::max(covering.weight) == 1),
        random_(seed),
        rows_(covering.rows.size()),
        score_(covering.weight.size()),
        changed_(score_.size(), 0),
        in_(score_.size()),
        unhit_(rows_.size()) {
    for (Index row = 0; row < rows_.size(); ++row) unhit_.insert(row);
    for (Index v = 0; v < score_.size(); ++v) score_[v] = std::ssize(covering.columns[v]);
    for (const Index v : members_of(start)) add(v);
    complete_greedily();
  }

  std::optional<Choice> run(Amount to_beat, std::size_t steps) {
    most_ = std::min(most_, covering_.most_below(to_beat));
    std::vector<Index> found;
    granted_ += steps;
    while (most_ > 0) {
      if (unhit_.size() == 0 && weight_ <= most_) {
        drop_redundant();
        found = in_.items();
        work_ += found.size();
        most_ = weight_ - 1;
      }
      if (work_ >= granted_) break;
      step();
    }

    if constexpr (slow_checks) check_scores();
    if (found.empty()) return std::nullopt;
    return marks_of(found, score_.size());
  }

 private:
  struct Row {
    Amount penalty = 1;
    Index hits = 0;
    /// The exclusive or of the variables that hit it, which names a sole one.
    Index hitters = 0;
  };

  /// The penalty that adding a variable would meet, or dropping it would leave, for its weight.
  [[nodiscard]] double worth(Index v) const {
    return static_cast<double>(score_[v]) / static_cast<double>(covering_.weight[v]);
  }

  void add(Index v) {
    const Amount gain = score_[v];
    for (const Index at : covering_.columns[v]) {
      Row& row = rows_[at];
      if (row.hits == 1) score_[row.hitters] -= row.penalty;
      row.hitters ^= v;
      ++row.hits;
      if (row.hits > 1) continue;
      unhit_.erase(at);
      spread(at, -row.penalty);
    }
    score_[v] = gain;
    in_.insert(v);
    weight_ += covering_.weight[v];
    moved(v);
  }

  void drop(Index v) {
    score_[v] = 0;
    for (const Index at : covering_.columns[v]) {
      Row& row = rows_[at];
      row.hitters ^= v;
      --row.hits;
      if (row.hits == 1) score_[row.hitters] += row.penalty;
      if (row.hits > 0) continue;
      unhit_.insert(at);
      spread(at, row.penalty);
    }
    in_.erase(v);
    weight_ -= covering_.weight[v];
    moved(v);
  }

  void moved(Index v) {
    ++clock_;
    changed_[v] = clock_;
    work_ += 3 * covering_.columns[v].size() + 10;
  }

  void spread(Index row, Amount change) {
    const auto members = covering_.rows[row];
    for (const Index v : members) score_[v] += change;
    work_ += members.size() + 2;
  }

  void check_scores() const {
    for (Index v = 0; v < score_.size(); ++v) {
      const Index hits = in_.has(v) ? 1 : 0;
      Amount score = 0;
      for (const Index at : covering_.columns[v]) {
        if (rows_[at].hits == hits) score += rows_[at].penalty;
      }
      ensure(score == score_[v], "a score is the penalty of the rows that depend on the variable");
    }
  }

  void complete_greedily() {
    std::priority_queue<std::tuple<double, Index, Index>> queue;
    for (Index v = 0; v < score_.size(); ++v) {
      if (!in_.has(v)) queue.emplace(worth(v), random_.roughly_below(no_index), v);
    }
    while (unhit_.size() > 0) {
      const auto [promised, lot, v] = queue.top();
      queue.pop();
      if (worth(v) >= promised) {
        add(v);
      } else if (score_[v] > 0) {
        queue.emplace(worth(v), lot, v);
      }
    }
  }

  void drop_redundant() {
    for (Index at = in_.size(); at-- > 0;) {
      if (score_[in_.items()[at]] == 0) drop(in_.items()[at]);
    }
  }

  /// The candidate of the greatest worth times `sign` that has not moved after `since`.
  template <int sign>
  Index best_of(std::span<const Index> candidates, std::uint64_t since) {
    work_ += candidates.size();
    const auto scan = [&](const auto& key) {
      Index best = no_index;
      auto best_key = std::numeric_limits<decltype(key(0))>::lowest();
      for (const Index v : candidates) {
        const auto now = key(v);
        if (now < best_key || changed_[v] > since) continue;
        if (now == best_key && changed_[v] >= changed_[best]) continue;
        best = v;
        best_key = now;
      }
      return best;
    };

    const Index best = uniform_ ? scan([&](Index v) { return sign * score_[v]; })
                                : scan([&](Index v) { return sign * worth(v); });
    return best != no_index ? best : candidates[random_.roughly_below(count_of(candidates))];
  }

  void drop_cheapest(std::uint64_t since) {
    std::span<const Index> candidates = in_.items();
    if (candidates.size() > tuning::most_scanned) {
      sample_.resize(tuning::sample_size);
      for (Index& v : sample_) v = candidates[random_.roughly_below(in_.size())];
      work_ += 4 * sample_.size();
      candidates = sample_;
    }
    drop(best_of<-1>(candidates, since));
  }

  void step() {
    const auto rested = [](std::uint64_t moment) {
      return moment - std::min(moment, tuning::rest_moves);
    };

    const std::uint64_t began = clock_;
    do {
      if (in_.size() > 0) drop_cheapest(rested(last_adding_));
    } while (in_.size() > 0 && (weight_ >= most_ || unhit_.size() == 0));

    last_adding_ = clock_;
    while (unhit_.size() > 0 && weight_ < most_) {
      const Index row = unhit_.items()[random_.roughly_below(unhit_.size())];
      add(best_of<1>(covering_.rows[row], rested(began)));
    }

    for (const Index row : unhit_.items()) {
      ++rows_[row].penalty;
      spread(row, 1);
    }
  }

  const Covering& covering_;
  bool uniform_;
  Random random_;
  std::vector<Row> rows_;
  /// By variable: the penalties that depend on it, and when it last moved.
  std::vector<Amount> score_;
  std::vector<std::uint64_t> changed_;
  IndexSet in_;
  IndexSet unhit_;
  std::vector<Index> sample_;
  Amount weight_ = 0;
  Amount most_ = unreachable;
  std::uint64_t clock_ = 0;
  std::uint64_t last_adding_ = 0;
  /// The steps that it has taken, and those that it has been given.
  std::size_t work_ = 0;
  std::size_t granted_ = 0;
};

}  // namespace

LocalSearch row_weighting(const Covering& covering, const Choice& start, std::uint64_t seed) {
  return make_local_search<RowWeighting>(covering, start, seed);
}

Incumbent first_cover(const Covering& covering, const Choice& start) {
  const std::size_t steps = tuning::first_cover_passes * covering.rows.total();
  const Choice found = RowWeighting(covering, start, 1).run(unreachable, steps).value();
  return {found, covering.value(found), covering.base};
}

}  // namespace mfasp
