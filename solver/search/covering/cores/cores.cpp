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
// hard. If a question is hard, the search therefore starts again, and seeks its cores in *windows*:
// first among the literals around each variable, and then in ever wider circles.
#include "core/version.hpp"
#include "solver/search/covering/cores/oracle.hpp"

namespace mfasp {
namespace {

using Answer = Oracle::Answer;

class Cores {
 public:
  Cores(const Covering& covering, Lane& lane)
      : covering_(covering),
        lane_(lane),
        random_(lane.seed()),
        table_(covering),
        whole_(new_oracle(covering, table_, give_up_)) {
    lane.share = tuning::hopeful_share;
    for (Index v = 0; v < covering.weight.size(); ++v) {
      whole_->learn_of(LiteralTable::of_variable(v));
      weigh(LiteralTable::of_variable(v), covering.weight[v]);
    }
    take_first_cores();
  }

  void take_cores_in_windows() {
    const Index count = count_of(covering_.weight);
    for (Index width = std::min(tuning::first_window, count / 4 + 1);
         2 * width < count && room() > 0; width += (width * tuning::window_percent + 99) / 100) {
      count_in_cores();
      sweep(width);
    }
    count_in_cores();
  }

  /// Gives up at a question that takes so many conflicts.
  Ending take_cores(int most_conflicts) {
    while (room() >= 0) {
      lane_.step(weighted_.size());
      if (room() == 0) count_in_cores();
      const Literals assumed = assumptions();
      const Answer answer = ask(*whole_, assumed, most_conflicts);
      if (answer == Answer::yes) {
        offer_cover();
        if (waiting_.empty()) level_ /= 2;
        count_in_cores();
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
  [[nodiscard]] Amount room() const { return covering_.most_below(lane_.best_value()) - bound_; }
  Amount& weight(Literal literal) { return weight_[LiteralTable::number(literal)]; }

  /// The oracles call this all the time.
  bool should_give_up() {
    const Amount missing = room() / level_ + 1;
    const double pace = lane_.seconds() - last_core_at_;
    const bool hopeful = missing <= tuning::few_cores ||
                         static_cast<double>(missing) * pace < tuning::hopeful_seconds;
    lane_.share = hopeful    ? tuning::hopeful_share
                  : leading_ ? tuning::leading_share
                             : tuning::faint_share;
    return !lane_.keep_going(tuning::steps_per_look / 20) || room() < 0;
  }

  Answer ask(Oracle& oracle, const Literals& assumed, int conflicts,
             int decisions = Oracle::no_limit) {
    const Answer answer = oracle.can_be_false(assumed, conflicts, decisions);
    lane_.step(20 * assumed.size());
    return answer;
  }

  void weigh(Literal literal, Amount more) {
    weight_.resize(table_.size(), 0);
    listed_.resize(table_.size(), 0);
    if (std::exchange(listed_[LiteralTable::number(literal)], 1) == 0) weighted_.push_back(literal);
    weight(literal) += more;
  }

  /// At least `least` literals of the core are true in every cover that beats the incumbent.
  void relax(Literals core, Index least) {
    Amount lightest = unreachable;
    for (const Literal literal : core) lightest = std::min(lightest, weight(literal));
    if (lightest == 0) return;
    for (const Literal literal : core) {
      weight(literal) -= lightest;
      const LiteralTable::Meaning& meaning = table_.meaning(literal);
      if (meaning.counter != no_index)
        waiting_.push_back({meaning.counter, meaning.least + 1, lightest});
    }
    waiting_.push_back({table_.count(std::move(core)), least + 1, lightest});

    bound_ += lightest * least;
    const Amount value = std::min(covering_.value_of(bound_), relied_on_);
    lane_.bound(value);
    leading_ = value >= lane_.best_bound();
    last_core_at_ = lane_.seconds();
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
    for (const Index row : packed_rows(covering_, taken, random_))
      relax_variables(covering_.rows[row], 1);
  }

  void count_in_cores() {
    for (const auto [counter, least, due] : std::exchange(waiting_, {})) {
      if (least <= table_.counter(counter).inputs) weigh(table_.output(counter, least), due);
    }
  }

  /// The literals of this level of weight, the newest first. Those that are too dear become false.
  Literals assumptions() {
    const Amount incumbent = lane_.best_value();
    const Amount most = covering_.most_below(incumbent) - bound_;
    std::erase_if(weighted_, [&](Literal literal) {
      if (weight(literal) > most) {
        whole_->make_false(literal);
        weight(literal) = 0;
        relied_on_ = incumbent;
      }
      listed_[LiteralTable::number(literal)] = weight(literal) > 0 ? 1 : 0;
      return weight(literal) == 0;
    });
    Amount heaviest = 1;
    for (const Literal literal : weighted_) heaviest = std::max(heaviest, weight(literal));
    if (level_ > heaviest) level_ = (heaviest + 1) / 2;
    level_ = std::max<Amount>(level_, 1);
    Literals assumed(weighted_.rbegin(), weighted_.rend());
    std::erase_if(assumed, [&](Literal literal) { return weight(literal) < level_; });
    return assumed;
  }

  /// Takes the cores of windows of so many variables, until each variable has been in the middle of
  /// one. A literal is in a window with half of the variables that it rests on.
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

    const bool small = width < std::max(tuning::small_window, count / tuning::small_window_odds);
    Choice done(count, 0);
    for (const Index centre : random_.permutation(count)) {
      if (done[centre] != 0) continue;
      const std::vector<Index> window = nearest(covering_, centre, width);
      std::vector<Index> inside(all.size(), 0);
      Literals assumed;
      for (Index at = 0; at < window.size(); ++at) {
        if (at <= width / tuning::window_overlap) done[window[at]] = 1;
        for (const Index which : resting_on[window[at]]) {
          if (++inside[which] == (rests_on[which].size() + 1) / 2) assumed.push_back(all[which]);
        }
      }
      const auto own = small ? new_oracle(covering_, table_, give_up_) : nullptr;
      Oracle& oracle = own ? *own : *whole_;
      do {
        std::erase_if(assumed, [&](Literal literal) { return weight(literal) == 0; });
      } while (ask(oracle, assumed, tuning::window_conflicts) == Answer::no &&
               take_core(oracle, assumed));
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
      const int decisions = tuning::shrink_decisions + 4 * static_cast<int>(others.size());
      const bool needless =
          !others.empty() &&
          ask(oracle, others, tuning::shrink_conflicts, decisions) == Answer::no &&
          !oracle.used(others).empty();
      needless ? void(core = oracle.used(core)) : kept.push_back(doubted);
    }
    return kept;
  }

  void offer_cover() {
    Choice cover(covering_.weight.size());
    Amount total = 0;
    for (Index v = 0; v < cover.size(); ++v) {
      cover[v] = whole_->is_true(LiteralTable::of_variable(v)) ? 1 : 0;
      total += cover[v] * covering_.weight[v];
    }
    lane_.offer(cover, covering_.value_of(total));
  }

  const Covering& covering_;
  Lane& lane_;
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
  Amount level_ = unreachable;
  double last_core_at_ = 0;
  bool leading_ = false;
};

}  // namespace

Ending search_by_cores(const Covering& covering, Lane& lane) {
  if (!has_cadical()) return Ending::gave_up;
  const bool wide = covering.weight.size() >= tuning::least_windowed;
  const Ending ending =
      Cores(covering, lane).take_cores(wide ? tuning::easy_conflicts : Oracle::no_limit);
  return ending == Ending::gave_up ? search_by_cores_in_windows(covering, lane) : ending;
}

Ending search_by_cores_in_windows(const Covering& covering, Lane& lane) {
  if (!has_cadical()) return Ending::gave_up;
  Cores cores(covering, lane);
  cores.take_cores_in_windows();
  return cores.take_cores(Oracle::no_limit);
}

}  // namespace mfasp
