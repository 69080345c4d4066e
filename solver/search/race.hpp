// Exact searches, local search and CBC on one problem, sharing their best solution and bound. Each
// is far faster than the others on some instances. The first search and the local search start on
// the calling thread. If the race lasts, each racer gets a thread, and they take turns on the
// cores.
#pragma once

#include "core/stop.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/cbc.hpp"

namespace mfasp {

/// How a search returns. One that the race stops does not return at all: Lane::step throws
/// Stopped. So `exhausted` can only come from a search that ran to its own end.
enum class Ending {
  gave_up,    ///< the search can go no further
  exhausted,  ///< nothing beats the incumbent
};

/// With `bound`, a search ends after the bound at its root.
enum class Goal { bound, proof };

class Race;

/// What one racer sees of the race.
class Lane {
 public:
  Lane(Race& race, double first_share);

  [[nodiscard]] Amount best_value() const { return bounds_.value(); }
  [[nodiscard]] Amount best_bound() const { return bounds_.lower_bound(); }
  [[nodiscard]] Incumbent incumbent() const { return bounds_.snapshot(); }
  [[nodiscard]] std::uint64_t seed() const;
  /// How long this racer has had a core.
  [[nodiscard]] double seconds() const { return seconds_ + turn_.seconds(); }

  /// A solution that is worth at most `value`. Anything else is an internal error.
  void offer(const Choice& choice, Amount value) {
    ensure(bounds_.consider(choice) <= value, "a search offers a solution at its value");
  }
  /// A guess, which need not be a solution. Returns its value.
  Amount propose(const Choice& choice) { return bounds_.consider(choice); }
  /// No solution lies below this. If one is known to, that is an internal error.
  void bound(Amount lower_bound) { bounds_.raise(lower_bound); }

  /// A search calls this at every node, with the node's rough number of steps. It may wait there
  /// for a core. Throws Stopped if the race is over.
  void step(std::size_t steps) {
    if (!keep_going(steps)) throw Stopped();
  }
  /// The same, for a callback that must not throw. Once it has returned false it always does, and
  /// the search must not return `exhausted`.
  bool keep_going(std::size_t steps) {
    steps_ += steps;
    if (steps_ >= steps_per_look_ && !stopped_) look_around();
    stopped_ = stopped_ || over_.load(std::memory_order_relaxed);
    return !stopped_;
  }

  /// Its claim on the cores, which a search may change with its prospects.
  double share;
  /// Sets the share of a search that has done this part of its work in this part of its seconds.
  void foresee(double done, double seconds);

 private:
  friend class Race;
  void look_around();

  Race& race_;
  SharedBounds& bounds_;
  const std::atomic<bool>& over_;
  std::size_t steps_per_look_;
  std::size_t steps_ = 0;
  bool stopped_ = false;
  bool sure_ = false;
  Stopwatch turn_;
  double seconds_ = 0;
  /// Its seconds, each divided by its share at the time. The least goes next.
  double debt_ = 0;
};

using Search = std::function<Ending(Lane&)>;

/// Goes on for about `steps` steps. Returns the best that it met below `to_beat`, if any.
using Walker = std::function<std::optional<Choice>(Amount to_beat, std::size_t steps)>;

/// A Walker that owns an object with such a `walk`.
template <typename LocalSearch, typename... Arguments>
[[nodiscard]] Walker make_walker(Arguments&&... arguments) {
  return [search = std::make_shared<LocalSearch>(std::forward<Arguments>(arguments)...)](
             Amount to_beat, std::size_t steps) { return search->walk(to_beat, steps); };
}

/// A problem, and the ways to attack it.
struct Racers {
  /// It is called by one thread at a time.
  Evaluate evaluate{};
  std::vector<Search> searches{};
  /// One more search, which gets a lane for each core and divides its work among them.
  Search divided{};
  std::function<Walker(const Choice& start, std::uint64_t seed)> walker{};
  /// Its first columns are the choice.
  std::function<Milp()> model{};
  /// Any two values differ by a multiple of this, if it is known.
  Amount step = 0;
  /// The seconds that CBC waits, if that is longer than usual.
  double cbc_after = 0;
};

[[nodiscard]] inline unsigned one_core() { return 1; }

struct RaceRules {
  Stop stop{};
  /// How many cores the race may use now.
  std::function<unsigned()> cores = [] { return 2U; };
  /// Called when the incumbent has changed, by one thread at a time.
  std::function<void()> changed = [] {};
  /// Null to do without.
  MilpEngine engine = run_cbc;
  std::uint64_t seed = 1;
  /// If given, only the first search and the walker run, on the calling thread and for so many
  /// steps. The result then depends on no clock.
  std::optional<std::size_t> most_steps{};
  /// Starts all racers at once, with no head start for any. Tests need that on small problems.
  bool eager = false;
};

struct RaceReport {
  bool cbc_started = false;
  /// Why CBC is not believed, or empty.
  std::string notice;
};

/// Improves `best` until it is proved, the rules end the race, or no racer is left. Local search
/// proves nothing, so it goes on alone only towards a limit.
RaceReport race(Incumbent& best, const Racers& racers, const RaceRules& rules);

/// Runs the engine in a child process during this lane's turns. It never returns `exhausted`: what
/// it proves goes into the bound that is marked as CBC's.
Ending race_cbc(MilpEngine engine, const std::function<Milp()>& model, SharedBounds& bounds,
                Lane& lane);

}  // namespace mfasp
