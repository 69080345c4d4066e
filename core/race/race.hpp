// An exact search, a local search and CBC on one problem, sharing their best solution. Each is far
// faster than the others on some instances. The first two start by taking turns on the calling
// thread, so that easy problems pay for neither a thread nor a child process.
#pragma once

#include <memory>
#include <string>

#include "core/child.hpp"
#include "core/race/cbc.hpp"
#include "core/race/walker.hpp"
#include "core/stop.hpp"

namespace mfasp {

/// The best solution known of a minimisation over 0/1 vectors, and a bound on all others.
struct Incumbent {
  Choice choice;
  Amount value = unreachable;
  /// Found in exact arithmetic.
  Amount exact_bound = -unreachable;
  Amount milp_bound = -unreachable;

  [[nodiscard]] Amount lower_bound() const { return std::max(exact_bound, milp_bound); }
  [[nodiscard]] bool proved() const { return lower_bound() >= value; }
};

class Race;

/// A problem, and the ways to attack it.
struct Racers {
  /// Exact; `unreachable` for what is no solution.
  std::function<Amount(const Choice&)> evaluate{};
  /// Returns whether it has looked at everything that keep_going allowed.
  std::function<bool(Race&)> search{};
  std::function<Walker(const Choice& start, std::uint64_t seed)> walker{};
  /// A model whose first columns are the choice.
  std::function<MilpTask()> task{};
  /// Seconds before CBC starts.
  double head_start = 0.01;
};

struct RaceRules {
  Stop stop{};
  /// How many cores the race may use now. Racers without a core take turns.
  std::function<unsigned()> cores = [] { return 2U; };
  /// Called when the incumbent has changed.
  std::function<void()> changed = [] {};
  /// Null to do without.
  MilpEngine engine = run_cbc;
  /// Ends the race once the racers on the calling thread have done so many steps.
  std::size_t most_steps = ~std::size_t{0};
};

class Race {
 public:
  Race(Incumbent& best, Racers racers, RaceRules rules);

  /// Until the incumbent is proved, the rules end the race, or no racer is left.
  void run();

  [[nodiscard]] Amount best_value() const { return best_.value; }
  void offer(const Choice& choice);
  /// No solution that beats the incumbent lies below this.
  void bound(Amount lower_bound);
  /// The search calls this at every node, with the node's rough number of steps.
  bool keep_going(std::size_t steps) {
    steps_ += steps;
    if (steps_ >= 50'000 && !over_) look_around();
    // Once the search has been told to skip a node, it can no longer prove anything.
    over_ = over_ || best_.proved();
    return !over_;
  }

  [[nodiscard]] bool milp_started() const { return milp_started_; }
  /// Why CBC gave no answer, or empty.
  [[nodiscard]] const std::string& failure() const { return failure_; }

 private:
  void look_around();
  void walk(std::size_t steps);
  void tend_milp();
  void start_milp();
  void listen(double seconds);
  void distrust_milp(const char* why);

  Incumbent& best_;
  Racers racers_;
  RaceRules rules_;
  Walker walker_;
  std::unique_ptr<WalkerThread> thread_;
  std::unique_ptr<Child> child_;
  Stopwatch age_;
  Stopwatch turn_;
  /// Since the last look around, and before it.
  std::size_t steps_ = 0;
  std::size_t earlier_steps_ = 0;
  bool searching_ = true;
  bool over_ = false;
  bool milp_started_ = false;
  std::string failure_;
};

}  // namespace mfasp
