#include "solver/search/bounds.hpp"

#include <algorithm>
#include <functional>
#include <mutex>
#include <utility>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/ensure.hpp"

namespace mfasp {
namespace {

constexpr const char* contradicted = "CBC gave a bound that a solution contradicts";

}  // namespace

SharedBounds::SharedBounds(Incumbent& best, Evaluate evaluate, std::function<void()> changed)
    : best_(best),
      evaluate_(std::move(evaluate)),
      changed_(std::move(changed)),
      value_(best.value),
      lower_bound_(best.lower_bound()) {
  ensure(best.lower_bound() <= best.value, "a race starts with its bound below its solution");
}

Incumbent SharedBounds::snapshot() const {
  const std::scoped_lock lock(mutex_);
  return best_;
}

Amount SharedBounds::consider(const Choice& choice) {
  const std::scoped_lock lock(mutex_);
  ensure(choice.size() == best_.choice.size(), "a choice decides every variable");
  const Amount value = evaluate_(choice);
  if (value >= best_.value) return value;

  ensure(value >= best_.exact_bound, "no solution is below a lower bound");
  best_.choice = choice;
  best_.value = value;
  if (value < best_.milp_bound) withdraw_cbc(contradicted);
  publish();
  return value;
}

void SharedBounds::raise(Amount exact_bound) {
  const std::scoped_lock lock(mutex_);
  ensure(exact_bound <= best_.value, "no lower bound is above a solution");
  if (exact_bound <= best_.exact_bound) return;
  best_.exact_bound = exact_bound;
  publish();
}

void SharedBounds::close() {
  const std::scoped_lock lock(mutex_);
  ensure(best_.value < unreachable, "an exhausted search has met a solution");
  best_.exact_bound = best_.value;
  publish();
}

void SharedBounds::raise_by_cbc(Amount bound, bool finished) {
  const std::scoped_lock lock(mutex_);
  if (!best_.cbc_fault.empty()) return;
  if (bound > best_.value) {
    withdraw_cbc(contradicted);
  } else if (finished && bound < best_.value) {
    withdraw_cbc("CBC reported an optimum that exact arithmetic does not confirm");
  } else {
    best_.milp_bound = std::max(best_.milp_bound, bound);
  }
  publish();
}

void SharedBounds::distrust_cbc(const std::string& fault) {
  const std::scoped_lock lock(mutex_);
  withdraw_cbc(fault);
  publish();
}

void SharedBounds::withdraw_cbc(const std::string& fault) {
  best_.milp_bound = -unreachable;
  if (best_.cbc_fault.empty()) best_.cbc_fault = fault + "; the bounds of that run are not used";
}

void SharedBounds::publish() {
  value_ = best_.value;
  lower_bound_ = best_.lower_bound();
  changed_();
}

}  // namespace mfasp
