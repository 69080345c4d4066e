// A combinatorial search raced against CBC. Each is far faster than the other on some instances.
// The search starts alone, so that easy problems never pay for a child process.
#pragma once

#include <memory>
#include <string>

#include "core/child.hpp"
#include "core/stop.hpp"
#include "solver/milp/cbc.hpp"

namespace mfasp {

/// The best solution known of a minimisation over 0/1 vectors, and a bound on all others.
struct Incumbent {
  std::vector<char> choice;
  Amount value = unreachable;
  Amount lower_bound = -unreachable;

  [[nodiscard]] bool proved() const { return lower_bound >= value; }
};

struct RaceRules {
  Stop stop{};
  /// Seconds that the search has to itself.
  double head_start = 0.01;
  /// Without a second core the two take turns.
  std::function<bool()> spare_core = [] { return true; };
  /// Called when the incumbent has changed.
  std::function<void()> changed = [] {};
  /// If given, asked once for a better solution when the race turns out to be long.
  std::function<std::vector<char>()> improve{};
  MilpEngine engine = run_cbc;
};

class Race {
 public:
  /// `task` gives the model, whose first columns are the choice; `evaluate` is exact.
  Race(Incumbent& best, RaceRules rules, std::function<MilpTask()> task,
       std::function<Amount(const std::vector<char>&)> evaluate);

  [[nodiscard]] Amount best_value() const { return best_.value; }
  void offer(const std::vector<char>& choice);
  void bound(Amount lower_bound);
  /// The search calls this at every node, with the node's rough number of steps.
  bool keep_going(std::size_t work) {
    work_ += work;
    if (work_ >= 50'000 && !over_) look_around();
    // Once the search has been told to skip a node, it can no longer prove anything.
    over_ = over_ || best_.proved();
    return !over_;
  }
  /// The search has looked at everything that keep_going allowed.
  void search_ended();
  /// There is no search, or it has left the rest to CBC.
  void wait_for_milp();

  [[nodiscard]] bool milp_started() const { return started_; }
  /// Why CBC gave no answer, or empty.
  [[nodiscard]] const std::string& failure() const { return failure_; }

 private:
  void look_around();
  void start();
  void listen(double seconds);
  void improve_if_long();

  Incumbent& best_;
  RaceRules rules_;
  std::function<MilpTask()> task_;
  std::function<Amount(const std::vector<char>&)> evaluate_;
  std::unique_ptr<Child> child_;
  Stopwatch age_;
  Stopwatch turn_;
  std::size_t work_ = 0;
  bool over_ = false;
  bool started_ = false;
  Amount own_bound_;
  std::string failure_;
};

}  // namespace mfasp
