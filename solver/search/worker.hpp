// What one search sees of the race that it runs in: the shared bounds, and its turns on the cores.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/ensure.hpp"
#include "core/stop.hpp"
#include "solver/search/bounds.hpp"

namespace mfasp {

/// How a search returns. One that the race stops does not return at all: Worker::step throws
/// Stopped. So `exhausted` can only come from a search that ran to its own end.
enum class Ending {
  gave_up,    ///< the search can go no further
  exhausted,  ///< nothing beats the incumbent
};

/// With `bound`, a search ends after the bound at its root.
enum class Goal { bound, proof };

class Worker {
 public:
  /// Called now and then with the steps since the last call. It may wait for a core.
  using CheckIn = std::function<void(Worker&, std::size_t steps)>;

  Worker(SharedBounds& bounds, const std::atomic<bool>& over, std::uint64_t seed,
         double first_share, CheckIn check_in);

  [[nodiscard]] Amount best_value() const { return bounds_.value(); }
  [[nodiscard]] Amount best_bound() const { return bounds_.lower_bound(); }
  [[nodiscard]] Incumbent incumbent() const { return bounds_.snapshot(); }
  [[nodiscard]] std::uint64_t seed() const { return seed_; }
  /// How long this worker has had a core.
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
    if (steps_ >= steps_per_look_ && !stopped_) check_in();
    stopped_ = stopped_ || over_.load(std::memory_order_relaxed);
    return !stopped_;
  }

  /// Its claim on the cores, which a search may change with its prospects.
  double share;
  /// Sets the share of a search that has done this part of its work in this part of its seconds.
  void foresee(double done, double seconds);

 private:
  friend class Race;
  void check_in();

  SharedBounds& bounds_;
  const std::atomic<bool>& over_;
  std::uint64_t seed_;
  CheckIn check_in_;
  std::size_t steps_per_look_;
  std::size_t steps_ = 0;
  bool stopped_ = false;
  /// Whether the search is sure to come to its end.
  bool sure_ = false;
  Stopwatch turn_;
  double seconds_ = 0;
  /// Its seconds, each divided by its share at the time. The least goes next.
  double virtual_time_ = 0;
};

/// A search that can prove something: a lower bound, or that nothing beats the incumbent.
using Search = std::function<Ending(Worker&)>;

}  // namespace mfasp
