#include "solver/search/blocks.hpp"

#include <utility>

#include "core/parallel.hpp"
#include "solver/milp/models.hpp"

namespace mfasp {
namespace {

/// Past the time limit, a larger kernel gets no search at all. Any S can still be realised.
constexpr std::size_t most_overtime_size = 500'000;

/// Below this total size, starting threads costs more than it gains.
constexpr std::size_t least_parallel_size = 400;

/// Past this, floating point no longer tells neighbouring values apart with a margin.
constexpr Amount most_milp_magnitude = 1'000'000'000;

void mark_members(const std::vector<Variable>& variables, const Choice& choice, Choice& unreduced) {
  for (Index v = 0; v < choice.size(); ++v) {
    for (const Index member : variables[v].members) unreduced[member] = choice[v];
  }
}

}  // namespace

Blocks::Blocks(Kernel kernel, RuleLog& log, unsigned threads, const Stop& stop)
    : threads_(threads), stop_(stop), settled_(kernel.variables.size(), 0) {
  simplify(kernel, log, stop);
  for (const Index v : kernel.raised) settled_[v] = 1;
  if (stop.requested() && kernel.size() > most_overtime_size) {
    value_ = unreachable;
    return;
  }
  value_ = lower_bound_ = kernel.constant;
  for (Kernel& block : split_blocks(kernel)) add_block(std::move(block), log);
  // Small blocks go first, so that a time limit leaves few of them unproved.
  std::ranges::stable_sort(blocks_, {},
                           [](const Block& block) { return block.kernel.variables.size(); });
}

void Blocks::keep(Kernel kernel, Incumbent best) {
  value_ += best.value;
  lower_bound_ += best.lower_bound;
  blocks_.push_back({std::move(kernel), std::move(best)});
}

/// A first solution lets the bounds rule drop options, which may set off the other rules again.
void Blocks::add_block(Kernel kernel, RuleLog& log) {
  Incumbent best = local_search(kernel, Choice(kernel.variables.size(), 0), Effort::quick, stop_);
  if (best.proved() || stop_.requested()) return keep(std::move(kernel), std::move(best));
  const std::size_t before = kernel.option_count();
  drop_too_costly(kernel, best.value);
  if (kernel.option_count() == before) return keep(std::move(kernel), std::move(best));
  log["bounds"].options += static_cast<Amount>(before - kernel.option_count());

  const std::vector<Variable> whole = kernel.variables;
  mark_members(whole, best.choice, settled_);
  simplify(kernel, log, stop_);
  for (Kernel& part : split_blocks(kernel)) {
    Choice start;
    for (const Variable& variable : part.variables) start.push_back(settled_[variable.members[0]]);
    Incumbent found = local_search(part, start, Effort::quick, stop_);
    keep(std::move(part), std::move(found));
  }
  mark_members(whole, Choice(whole.size(), 0), settled_);
  for (const Index v : kernel.raised) settled_[v] = 1;
  value_ += kernel.constant;
  lower_bound_ += kernel.constant;
}

void Blocks::search(Block& block, RaceRules rules, const Progress& progress) {
  const Kernel& kernel = block.kernel;
  Incumbent& best = block.best;
  rules.changed = [&, value = best.value, bound = best.lower_bound]() mutable {
    const std::scoped_lock lock(mutex_);
    value_ += best.value - std::exchange(value, best.value);
    lower_bound_ += best.lower_bound - std::exchange(bound, best.lower_bound);
    if (progress) progress(value_, lower_bound_);
  };
  rules.improve = [&] { return local_search(kernel, best.choice, Effort::patient, stop_).choice; };
  if (kernel.magnitude() > most_milp_magnitude) rules.engine = nullptr;
  Seating seating(kernel);
  Race race(
      best, std::move(rules),
      [&] { return MilpTask{.model = model_of(kernel), .step = value_step(kernel)}; },
      [&](const Choice& choice) { return seating.value(choice); });
  if (kernel.variables.size() > most_search_variables) {
    race.wait_for_milp();
  } else if (is_hitting_set(kernel)) {
    hitting_search(kernel, race);
  } else {
    branch_search(kernel, race);
  }
  const std::scoped_lock lock(mutex_);
  milp_runs_ += race.milp_started() ? 1U : 0U;
  if (!race.failure().empty()) warnings_.push_back(race.failure());
}

void Blocks::improve() {
  for (auto& [kernel, best] : blocks_) {
    if (best.proved()) continue;
    value_ -= best.value;
    best = local_search(kernel, best.choice, Effort::patient, stop_);
    value_ += best.value;
  }
}

void Blocks::prove(const Progress& progress) {
  std::vector<Block*> open;
  std::size_t size = 0;
  for (Block& block : blocks_) {
    if (block.best.proved()) continue;
    open.push_back(&block);
    size += block.kernel.size();
  }
  if (open.empty()) return;
  const unsigned cores = thread_count(threads_);
  std::atomic<unsigned> busy = 0;
  parallel_for(open.size(), size < least_parallel_size ? 1 : cores, [&](std::size_t at) {
    if (stop_.requested()) return;
    ++busy;
    search(*open[at], {.stop = stop_, .spare_core = [&] { return 2 * busy <= cores; }}, progress);
    --busy;
  });
}

Choice Blocks::choice() const {
  Choice choice = settled_;
  for (const Block& block : blocks_)
    mark_members(block.kernel.variables, block.best.choice, choice);
  return choice;
}

KernelCounts Blocks::largest() const {
  return blocks_.empty() ? KernelCounts() : counts_of(blocks_.back().kernel);
}

}  // namespace mfasp
