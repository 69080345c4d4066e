#include "solver/search/split_kernel.hpp"

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <mutex>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/parallel.hpp"
#include "core/stop.hpp"
#include "mfasp/solve.hpp"
#include "solver/kernel/ids.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/rule_log.hpp"
#include "solver/kernel/rules/too_costly.hpp"
#include "solver/kernel/simplify.hpp"
#include "solver/kernel/subkernels.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/cbc/branch_and_cut.hpp"
#include "solver/search/kernel_portfolio.hpp"
#include "solver/search/race.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

/// Without seats a pass is cheaper.
constexpr std::size_t most_overtime_size_without_seats = 2'000'000;

/// Below this total size, starting threads costs more than it gains.
constexpr std::size_t least_parallel_size = 400;

/// Local search without a time limit: so many steps for each entry of a subkernel, and at most.
constexpr std::size_t steps_per_entry = 20'000;
constexpr std::size_t most_steps = 150'000'000;

void mark_members(const ById<VariableId, Variable>& variables, const Choice& choice,
                  Choice& unreduced) {
  for (VariableId v; v < choice.size(); ++v) {
    for (const VariableId member : variables[v].members) unreduced[member] = choice[v];
  }
}

}  // namespace

SplitKernel::SplitKernel(Kernel kernel, RuleLog& log, const SolveOptions& options, const Stop& stop)
    : options_(options), stop_(stop), settled_(kernel.variables.size(), 0) {
  simplify(kernel, log, stop);
  for (const VariableId v : kernel.raised) settled_[v] = 1;

  const std::size_t most =
      kernel.capacity.empty() ? most_overtime_size_without_seats : most_overtime_size;
  if (stop.requested() && kernel.size() > most) {
    value_ = unreachable;
    return;
  }

  value_ = kernel.constant;
  lower_bound_ = kernel.constant;
  first_bound_ = kernel.constant;
  for (Kernel& one : subkernels_of(kernel)) first_bound_ += add(std::move(one), log);
  // Small subkernels go first, so that a time limit leaves few of them unproved.
  std::ranges::stable_sort(subkernels_, {},
                           [](const Subkernel& one) { return one.kernel.variables.size(); });
}

void SplitKernel::keep(Kernel kernel, Incumbent best) {
  value_ += best.value;
  lower_bound_ += best.lower_bound();
  subkernels_.push_back({std::move(kernel), std::move(best)});
}

/// Applies the rule "bounds", and returns whether that is worth another round of the other rules.
bool SplitKernel::drop_options_above(Amount known, Kernel& kernel, RuleLog& log) const {
  const std::size_t before = kernel.option_count();
  try {
    drop_too_costly(kernel, known, stop_);
  } catch (const Stopped&) {
    return false;
  }

  const std::size_t after = kernel.option_count();
  if (after < before) log["bounds"].options += static_cast<Amount>(before - after);
  return worth_another_round(before, after);
}

/// A first solution lets the bounds rule drop options, which may set off the other rules again.
/// Returns the bound that came with it.
Amount SplitKernel::add(Kernel kernel, RuleLog& log) {
  Incumbent best = first_solution(kernel, Choice(kernel.variables.size(), 0), stop_);
  const Amount bound = best.lower_bound();
  if (best.proved() || stop_.requested() || !drop_options_above(best.value, kernel, log)) {
    keep(std::move(kernel), std::move(best));
    return bound;
  }

  // For the moment `settled_` carries the first solution over to the smaller kernels.
  const ById<VariableId, Variable> whole = kernel.variables;
  mark_members(whole, best.choice, settled_);
  simplify(kernel, log, stop_);
  for (Kernel& smaller : subkernels_of(kernel)) {
    Choice start;
    for (const Variable& variable : smaller.variables) {
      start.push_back(settled_[variable.members[0]]);
    }
    Incumbent found = first_solution(smaller, start, stop_);
    keep(std::move(smaller), std::move(found));
  }

  mark_members(whole, Choice(whole.size(), 0), settled_);
  for (const VariableId v : kernel.raised) settled_[v] = 1;
  value_ += kernel.constant;
  lower_bound_ += kernel.constant;
  return bound;
}

void SplitKernel::search_one(Subkernel& one, Goal goal, RaceRules rules, const Progress& progress) {
  Incumbent& best = one.best;
  rules.changed = [&, value = best.value, bound = best.lower_bound()]() mutable {
    const std::scoped_lock lock(mutex_);
    value_ += best.value - value;
    lower_bound_ += best.lower_bound() - bound;
    value = best.value;
    bound = best.lower_bound();
    if (progress) progress(value_, lower_bound());
  };
  if (goal == Goal::bound && !stop_.limited()) {
    rules.most_steps = std::min(steps_per_entry * one.kernel.size(), most_steps);
  }

  const RaceReport report = race(best, portfolio_for(one.kernel, goal), rules);
  const std::scoped_lock lock(mutex_);
  cbc_runs_ += report.cbc_started ? 1U : 0U;
  if (!report.notice.empty()) warnings_.push_back(report.notice);
}

void SplitKernel::search(Goal goal, const Progress& progress) {
  // Under a time limit each subkernel gets its share, and what is left over makes another round.
  do {
    std::vector<Subkernel*> open;
    std::size_t size = 0;
    for (Subkernel& one : subkernels_) {
      if (one.best.proved()) continue;
      open.push_back(&one);
      size += one.kernel.size();
    }
    if (open.empty()) return;

    const unsigned cores = thread_count(options_.threads);
    const unsigned workers = size < least_parallel_size ? 1 : cores;
    std::atomic<unsigned> busy = 0;
    parallel_for(open.size(), workers, [&](std::size_t at) {
      if (stop_.requested()) return;
      const double share = std::min(1.0, workers / static_cast<double>(open.size() - at));
      ++busy;
      search_one(*open[at], goal,
                 {.stop = stop_.share(share),
                  .cores = [&] { return cores / busy; },
                  .engine = options_.exact ? nullptr : run_cbc,
                  .seed = options_.seed},
                 progress);
      --busy;
    });
  } while (stop_.limited() && !stop_.requested());
}

bool SplitKernel::exact() const {
  return std::ranges::all_of(subkernels_, [](const Subkernel& one) { return one.best.exact(); });
}

Choice SplitKernel::choice() const {
  Choice choice = settled_;
  for (const Subkernel& one : subkernels_) {
    mark_members(one.kernel.variables, one.best.choice, choice);
  }
  return choice;
}

KernelCounts SplitKernel::largest() const {
  return subkernels_.empty() ? KernelCounts() : counts_of(subkernels_.back().kernel);
}

}  // namespace mfasp
