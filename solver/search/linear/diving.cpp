// Bounds and solutions from the linear relaxation. A *dive* fixes the largest few of the fractional
// variables at 1, lets the relaxation settle, and repeats that until none is fractional. The first
// dive has all variables. Each later one has those around a random variable, and the others stay as
// they are in the current solution. A result that is no worse becomes the current one.
#include "solver/search/linear/diving.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/index_set.hpp"
#include "core/lists.hpp"
#include "core/milp.hpp"
#include "core/random.hpp"
#include "solver/search/linear/dual_bound.hpp"
#include "solver/search/linear/relaxation.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

class Diver {
 public:
  Diver(const Milp& model, Worker& worker)
      : model_(model), worker_(worker), random_(worker.seed()), root_(model) {
    Lists columns_of;
    for (const Milp::Row& row : model.rows) {
      for (const Milp::Term& term : row.terms) {
        if (row.terms.size() <= tuning::longest_local_row) columns_of.add(term.column);
      }
      columns_of.close();
    }
    rows_of_ = columns_of.transposed(count_of(model.columns));
  }

  void run() {
    raise_bound();
    double last_gain = worker_.seconds();
    const std::size_t patience =
        std::min(worker_.incumbent().choice.size(), tuning::most_vain_dives);
    std::size_t last = patience;
    for (std::size_t dives = 0; dives < last; ++dives) {
      const bool first = dives == 0;
      if (first || worker_.best_value() < current_.value) current_ = worker_.incumbent();
      const Amount before = current_.value;
      Relaxation relaxation = root_;
      if (!first) fix_all_but_some(relaxation);
      dive(relaxation);

      if (current_.value < before) {
        last_gain = worker_.seconds();
        last = dives + patience;
      }
      const bool gaining = worker_.seconds() - last_gain < tuning::diving_seconds;
      worker_.share = gaining && !first ? tuning::steady_share : tuning::local_search_share;
    }
  }

 private:
  /// Goes on in ever longer rounds until the bound stalls.
  void raise_bound() {
    Wide best = -unreachable * DualBound::scale;
    double early_balance = root_.balance;
    std::size_t steps = tuning::relaxation_steps;
    std::size_t stalls = 0;
    for (std::size_t round = 0; stalls < tuning::most_stalls; ++round) {
      root_.improve(steps, worker_);
      steps += steps / 4;
      root_.rebalance();
      if (round < tuning::early_rounds) early_balance = root_.balance;

      const DualBound bound = root_.bound();
      const Amount known = worker_.best_value();
      const Wide gain = std::max<Wide>(bound.value - best, 0);
      best += gain;
      const Wide gap = known * DualBound::scale - best;
      ensure(gap >= 0, "no lower bound is above a solution");
      worker_.bound(bound.rounded(known, model_.step));
      stalls = gain * tuning::least_gain_odds > gap ? 0 : stalls + 1;
    }
    // By now the multipliers hardly move, but in a dive they must again.
    root_.balance = early_balance;
  }

  void fix_all_but_some(Relaxation& relaxation) {
    const Index count = count_of(current_.choice);
    Index wanted = 1 + count / random_.between(2, tuning::smallest_dive_odds);
    IndexSet near(model_.columns.size());
    near.insert(random_.below(count));
    Choice fixed(count, 1);
    Choice row_seen(model_.rows.size(), 0);

    for (Index next = 0; next < near.size() && wanted > 0; ++next) {
      const Index column = near.items()[next];
      if (column < count) {
        fixed[column] = 0;
        --wanted;
      }
      for (const Index row : rows_of_[column]) {
        if (row_seen[row] != 0) continue;
        row_seen[row] = 1;
        for (const Milp::Term& term : model_.rows[row].terms) {
          if (!near.has(term.column)) near.insert(term.column);
        }
      }
    }
    for (const Index v : members_of(fixed)) relaxation.fix(v, current_.choice[v]);
  }

  double noise() {
    constexpr Index levels = 1000;
    return tuning::diving_noise * random_.roughly_below(levels) / levels;
  }

  void dive(Relaxation& relaxation) {
    Choice rounded(current_.choice.size());
    // The relaxation is rough, so a whole point may be no solution yet. It gets a few more rounds.
    for (std::size_t stalls = 0; stalls < tuning::most_stalls;) {
      relaxation.improve(tuning::relaxation_steps, worker_);
      relaxation.improve(tuning::relaxation_steps, worker_);

      std::vector<std::pair<double, Index>> fractional;
      for (Index v = 0; v < rounded.size(); ++v) {
        const double value = relaxation.value(v);
        rounded[v] = value > 0.5 ? 1 : 0;
        if (std::min(value, 1 - value) < tuning::nearly_whole) continue;
        fractional.emplace_back(value + noise(), v);
      }
      if (fractional.empty() && settle(rounded)) return;

      stalls += fractional.empty() ? 1U : 0U;
      std::ranges::sort(fractional, std::greater<>());
      fractional.resize((fractional.size() + tuning::fixing_odds - 1) / tuning::fixing_odds);
      for (const auto& [value, v] : fractional) relaxation.fix(v, 1);
    }
  }

  /// Whether it is a solution.
  bool settle(const Choice& choice) {
    const Amount value = worker_.propose(choice);
    if (value <= current_.value) current_ = {choice, value};
    return value < unreachable;
  }

  const Milp& model_;
  Worker& worker_;
  Random random_;
  Relaxation root_;
  Lists rows_of_;
  Incumbent current_;
};

}  // namespace

Ending search_by_relaxation(const Milp& model, Worker& worker) {
  if (Relaxation::takes(model)) Diver(model, worker).run();
  return Ending::gave_up;
}

}  // namespace mfasp
