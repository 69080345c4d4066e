// The best solution and the lower bounds that the searches on one problem share.
//
// The invariants, which are checked in every build:
//
// - the incumbent's value is that of its choice, by an exact evaluation that no search supplies;
// - no solution lies below the exact bound. A search that says otherwise is at fault, and that is
//   an internal error, never a proof;
// - no solution lies below CBC's bound either, but CBC is not ours. If it is caught in an error,
//   its bound is withdrawn and it is not heard on this problem again.
#pragma once

#include <algorithm>
#include <atomic>
#include <functional>
#include <mutex>
#include <string>

#include "core/amount.hpp"
#include "core/choice.hpp"

namespace mfasp {

/// The best solution known of a minimisation over 0/1 vectors, and a bound on all others.
struct Incumbent {
  Choice choice;
  Amount value = unreachable;
  /// Found in exact arithmetic.
  Amount exact_bound = -unreachable;
  Amount milp_bound = -unreachable;
  /// Why CBC is no longer believed on this problem, or empty.
  std::string cbc_fault{};

  [[nodiscard]] Amount lower_bound() const { return std::max(exact_bound, milp_bound); }
  /// Whether the lower bound stands without CBC.
  [[nodiscard]] bool exact() const { return exact_bound >= milp_bound; }
  [[nodiscard]] bool proved() const { return lower_bound() >= value; }
};

/// Exact; `unreachable` for what is no solution.
using Evaluate = std::function<Amount(const Choice&)>;

/// An incumbent that any number of threads may improve.
class SharedBounds {
 public:
  /// `evaluate` and `changed` are called by one thread at a time.
  SharedBounds(Incumbent& best, Evaluate evaluate, std::function<void()> changed);

  [[nodiscard]] Amount value() const { return value_.load(std::memory_order_relaxed); }
  [[nodiscard]] Amount lower_bound() const { return lower_bound_.load(std::memory_order_relaxed); }
  [[nodiscard]] Incumbent snapshot() const;

  /// Keeps the choice if it is a better solution, and returns its value.
  Amount consider(const Choice& choice);
  /// No solution lies below this.
  void raise(Amount exact_bound);
  /// No solution beats the incumbent.
  void close();

  /// With `finished`, CBC says that its bound is attained.
  void raise_by_cbc(Amount bound, bool finished);
  void distrust_cbc(const std::string& fault);

 private:
  // These need the lock.
  void withdraw_cbc(const std::string& fault);
  void publish();

  Incumbent& best_;
  Evaluate evaluate_;
  std::function<void()> changed_;
  std::atomic<Amount> value_;
  std::atomic<Amount> lower_bound_;
  mutable std::mutex mutex_;
};

}  // namespace mfasp
