// Lower bounds from cores, by the OLL method (Morgado, Dodaro and Marques-Silva, 2014).
//
// Literals have weights, at first those of the variables. The invariant is that each cover which
// beats the incumbent weighs at least the bound plus the weights of its true literals. A *core* is
// a set of weighted literals that cannot all be false. Take its least weight off each of them. A
// cover with t of them true has lost that weight t times, and t is at least 1. So once goes into
// the bound, and once onto a new literal for "two of them are true". When that one is in a core,
// its weight moves on to "three", and so on. A literal that is dearer than the incumbent allows is
// made false for good. If all weighted literals can be false, that cover weighs just the bound.
//
// Each core is built on those before it, so early cores that straggle make the last ones very
// hard. If a question is hard, the search therefore starts again, and seeks its cores in
// *neighbourhoods*: first among the literals around each variable, and then in ever wider circles.
#include "solver/search/covering/cores/core_search.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "core/version.hpp"
#include "solver/search/covering/cores/distances.hpp"
#include "solver/search/covering/cores/first_cores.hpp"
#include "solver/search/covering/cores/literals.hpp"
#include "solver/search/covering/cores/oracle.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

using Answer = Oracle::Answer;

/// In the steps that the race counts: a call from the oracle, and each literal of a question.
constexpr std::size_t steps_per_call = tuning::steps_per_look / 20;
constexpr std::size_t steps_per_assumption = 20;

class CoreSearch {
 public:
  CoreSearch(const Covering& covering, Worker& worker)
      : covering_(covering),
        worker_(worker),
        random_(worker.seed()),
        table_(covering),
        whole_(new_oracle(covering, table_, give_up_)) {
    worker.share = tuning::hopeful_share;
    for (Index v = 0; v < covering.weight.size(); ++v) {
      whole_->learn_of(LiteralTable::of_variable(v));
      weigh(LiteralTable::of_variable(v), covering.weight[v]);
    }
    take_first_cores();
  }

  void take_cores_in_neighbourhoods() {
    constexpr Index percent = 100;
    const Index count = count_of(covering_.weight);
    Index width = std::min(tuning::first_neighbourhood, count / 4 + 1);
    while (2 * width < count && room() > 0) {
      weigh_waiting_outputs();
      sweep(width);
      width += (width * tuning::widening_percent + percent - 1) / percent;
    }
    weigh_waiting_outputs();
  }

  /// Gives up at a question that takes so many conflicts.
  Ending take_cores(int most_conflicts) {
    while (room() >= 0) {
      worker_.step(weighted_.size());
      if (room() == 0) weigh_waiting_outputs();

      const Literals assumed = assumptions();
      const Answer answer = ask(*whole_, assumed, most_conflicts);
      if (answer == Answer::yes) {
        offer_cover();
        if (waiting_.empty()) stratum_ /= 2;
        weigh_waiting_outputs();
      } else if (answer == Answer::no) {
        if (!take_core(*whole_, assumed)) break;
      } else if (room() >= 0) {
        return Ending::gave_up;
      }
    }
    return Ending::exhausted;
  }

 private:
  /// Weight that is due to a counter's output. It waits until no further core is found without it.
  struct Due {
    Index counter;
    Index least;
    Amount weight;
  };

  /// What the true literals of a cover that beats the incumbent can weigh.
  [[nodiscard]] Amount room() const { return covering_.most_below(worker_.best_value()) - bound_; }
  Amount& weight(Literal literal) { return weight_[LiteralTable::number(literal)]; }

  /// The oracles call this all the time.
  bool should_give_up() {
    const Amount missing = room() / stratum_ + 1;
    const double pace = worker_.seconds() - last_core_at_;
    const bool hopeful = missing <= tuning::few_cores ||
                         static_cast<double>(missing) * pace < tuning::hopeful_seconds;
    if (hopeful) {
      worker_.share = tuning::hopeful_share;
    } else {
      worker_.share = leading_ ? tuning::leading_share : tuning::faint_share;
    }
    return !worker_.keep_going(steps_per_call) || room() < 0;
  }

  Answer ask(Oracle& oracle, const Literals& assumed, int conflicts,
             int decisions = Oracle::no_limit) {
    const Answer answer = oracle.can_be_false(assumed, conflicts, decisions);
    worker_.step(steps_per_assumption * assumed.size());
    return answer;
  }

  void weigh(Literal literal, Amount more) {
    weight_.resize(table_.size(), 0);
    listed_.resize(table_.size(), 0);
    char& listed = listed_[LiteralTable::number(literal)];
    if (listed == 0) weighted_.push_back(literal);
    listed = 1;
    weight(literal) += more;
  }

  /// At least `least` literals of the core are true in every cover that beats the incumbent.
  void relax(Literals core, Index least) {
    ensure(least >= 1 && least <= core.size(), "a core has the literals that it says are true");
    Amount lightest = unreachable;
    for (const Literal literal : core) lightest = std::min(lightest, weight(literal));
    ensure(lightest >= 0, "no literal has a negative weight");
    if (lightest == 0) return;

    for (const Literal literal : core) {
      weight(literal) -= lightest;
      const LiteralTable::Meaning& meaning = table_.meaning(literal);
      if (meaning.counter != no_index) {
        waiting_.push_back({meaning.counter, meaning.least + 1, lightest});
      }
    }
    waiting_.push_back({table_.count(std::move(core)), least + 1, lightest});

    bound_ += lightest * least;
    const Amount value = std::min(covering_.value_of(bound_), relied_on_);
    worker_.bound(value);
    leading_ = value >= worker_.best_bound();
    last_core_at_ = worker_.seconds();
  }

  void take_first_cores() {
    const auto relax_variables = [&](std::span<const Index> variables, Index least) {
      Literals core;
      for (const Index v : variables) core.push_back(LiteralTable::of_variable(v));
      relax(core, least);
    };

    Choice taken(covering_.weight.size(), 0);
    for (const std::vector<Index>& clique : disjoint_cliques(covering_)) {
      relax_variables(clique, count_of(clique) - 1);
      for (const Index v : clique) taken[v] = 1;
    }

    for (const Index row : packed_rows(covering_, taken, random_)) {
      relax_variables(covering_.rows[row], 1);
    }
  }

  void weigh_waiting_outputs() {
    for (const auto [counter, least, due] : std::exchange(waiting_, {})) {
      if (least <= table_.counter(counter).inputs) weigh(table_.output(counter, least), due);
    }
  }

  /// The literals of this stratum of weight, the newest first.
  Literals assumptions() {
    harden();

    Amount heaviest = 1;
    for (const Literal literal : weighted_) heaviest = std::max(heaviest, weight(literal));
    if (stratum_ > heaviest) stratum_ = (heaviest + 1) / 2;
    stratum_ = std::max<Amount>(stratum_, 1);

    Literals assumed(weighted_.rbegin(), weighted_.rend());
    std::erase_if(assumed, [&](Literal literal) { return weight(literal) < stratum_; });
    return assumed;
  }

  /// Makes the literals false that are too dear, and forgets all that have no weight left.
  void harden() {
    const Amount incumbent = worker_.best_value();
    const Amount most = covering_.most_below(incumbent) - bound_;
    for (const Literal literal : weighted_) {
      if (weight(literal) > most) {
        whole_->make_false(literal);
        weight(literal) = 0;
        relied_on_ = incumbent;
      }
      if (weight(literal) == 0) listed_[LiteralTable::number(literal)] = 0;
    }
    std::erase_if(weighted_, [&](Literal literal) { return weight(literal) == 0; });
  }

  /// Takes the cores of neighbourhoods of so many variables, until each variable has been in the
  /// middle of one. A literal is in a neighbourhood with half of the variables that it rests on.
  void sweep(Index width) {
    const Index count = count_of(covering_.weight);
    const Literals all = assumptions();
    Lists rests_on;
    for (const Literal literal : all) {
      std::vector<Index> variables;
      table_.add_variables(literal, variables);
      sort_unique(variables);
      rests_on.add_list(variables);
    }
    const Lists resting_on = rests_on.transposed(count);

    const bool small =
        width < std::max(tuning::small_neighbourhood, count / tuning::small_neighbourhood_odds);
    Choice done(count, 0);
    for (const Index centre : random_.permutation(count)) {
      if (done[centre] != 0) continue;
      const std::vector<Index> neighbourhood = nearest(covering_, centre, width);
      std::vector<Index> inside(all.size(), 0);
      Literals assumed;
      for (Index at = 0; at < neighbourhood.size(); ++at) {
        if (at <= width / tuning::neighbourhood_overlap) done[neighbourhood[at]] = 1;
        for (const Index which : resting_on[neighbourhood[at]]) {
          ++inside[which];
          if (inside[which] == (rests_on[which].size() + 1) / 2) assumed.push_back(all[which]);
        }
      }

      if (small) {
        take_cores_among(*new_oracle(covering_, table_, give_up_), std::move(assumed));
      } else {
        take_cores_among(*whole_, std::move(assumed));
      }
    }
  }

  /// Until these literals have no core left that is easy to find.
  void take_cores_among(Oracle& oracle, Literals assumed) {
    for (;;) {
      std::erase_if(assumed, [&](Literal literal) { return weight(literal) == 0; });
      if (ask(oracle, assumed, tuning::neighbourhood_conflicts) != Answer::no) return;
      if (!take_core(oracle, assumed)) return;
    }
  }

  /// After the answer `no`. False if the refutation needs no literal, so that no cover is left.
  bool take_core(Oracle& oracle, Literals assumed) {
    Literals core = oracle.used(assumed);
    if (core.empty()) return false;

    for (int tried = 0; tried < tuning::core_tries && core.size() > tuning::small_core; ++tried) {
      random_.shuffle(assumed);
      if (ask(oracle, assumed, tuning::try_conflicts) != Answer::no) continue;
      const Literals other = oracle.used(assumed);
      if (!other.empty() && table_.breadth(other) < table_.breadth(core)) core = other;
    }

    relax(shrunk(oracle, core), 1);
    return true;
  }

  /// Tries to do without each literal in turn, the broadest first.
  Literals shrunk(Oracle& oracle, Literals core) {
    std::ranges::stable_sort(core, {}, [&](const Literal& literal) {
      return table_.breadth({&literal, 1});
    });

    Literals kept;
    while (!core.empty()) {
      const Literal doubted = core.back();
      core.pop_back();
      Literals others = kept;
      others.insert(others.end(), core.begin(), core.end());

      const int decisions = tuning::shrink_decisions +
                            tuning::shrink_decisions_per_literal * static_cast<int>(others.size());
      const bool needless =
          !others.empty() &&
          ask(oracle, others, tuning::shrink_conflicts, decisions) == Answer::no &&
          !oracle.used(others).empty();
      if (needless) {
        core = oracle.used(core);
      } else {
        kept.push_back(doubted);
      }
    }
    ensure(!kept.empty(), "shrinking leaves a core");
    return kept;
  }

  void offer_cover() {
    Choice cover(covering_.weight.size());
    Amount total = 0;
    for (Index v = 0; v < cover.size(); ++v) {
      cover[v] = whole_->is_true(LiteralTable::of_variable(v)) ? 1 : 0;
      total += cover[v] * covering_.weight[v];
    }
    worker_.offer(cover, covering_.value_of(total));
  }

  const Covering& covering_;
  Worker& worker_;
  Random random_;
  LiteralTable table_;
  const std::function<bool()> give_up_ = [this] { return should_give_up(); };
  /// It knows all variables, and what it has learnt from one question helps with the next.
  std::unique_ptr<Oracle> whole_;
  /// By literal: its weight, and whether it is in `weighted_`.
  std::vector<Amount> weight_;
  Choice listed_;
  Literals weighted_;
  std::vector<Due> waiting_;
  Amount bound_ = 0;
  /// Literals were made false for covers below this value, so the bound holds only up to it.
  Amount relied_on_ = unreachable;
  /// Lighter literals are not assumed yet, so that the first cores are heavy.
  Amount stratum_ = unreachable;
  double last_core_at_ = 0;
  bool leading_ = false;
};

}  // namespace

Ending search_by_easy_cores(const Covering& covering, Worker& worker) {
  if (!has_cadical()) return Ending::gave_up;
  const bool large = covering.weight.size() >= tuning::least_for_neighbourhoods;
  return CoreSearch(covering, worker).take_cores(large ? tuning::easy_conflicts : Oracle::no_limit);
}

Ending search_by_cores(const Covering& covering, Worker& worker) {
  if (search_by_easy_cores(covering, worker) == Ending::exhausted) return Ending::exhausted;
  return search_by_cores_in_neighbourhoods(covering, worker);
}

Ending search_by_cores_in_neighbourhoods(const Covering& covering, Worker& worker) {
  if (!has_cadical()) return Ending::gave_up;
  CoreSearch cores(covering, worker);
  cores.take_cores_in_neighbourhoods();
  return cores.take_cores(Oracle::no_limit);
}

}  // namespace mfasp
