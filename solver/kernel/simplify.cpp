#include "solver/kernel/simplify.hpp"

#include <array>
#include <cstddef>
#include <span>
#include <string>

#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/rule_log.hpp"
#include "solver/kernel/rules/always_exposed.hpp"
#include "solver/kernel/rules/covering.hpp"
#include "solver/kernel/rules/crowns.hpp"
#include "solver/kernel/rules/dominance.hpp"
#include "solver/kernel/rules/merge.hpp"
#include "solver/kernel/rules/never_exposed.hpp"
#include "solver/kernel/rules/seats.hpp"

namespace mfasp {
namespace {

constexpr std::array solver_rules{
    KernelRule{"merge", merge_twins},
    KernelRule{"crowns", raise_crowns},
    KernelRule{"dominance", drop_dominated},
    KernelRule{"always_exposed", settle_always_exposed},
    KernelRule{.name = "never_exposed", .apply = drop_never_exposed, .frees_seats = true},
    KernelRule{.name = "seats", .apply = trim_seats, .frees_seats = true},
    KernelRule{"covering", simplify_covering},
};

constexpr std::array model_rules{
    KernelRule{"merge", merge_twins},
    KernelRule{"crowns", raise_crowns},
    KernelRule{"dominance", drop_dominated},
    KernelRule{"always_exposed", settle_always_exposed_with_frozen_ties},
    KernelRule{.name = "never_exposed", .apply = drop_never_exposed, .frees_seats = true},
    KernelRule{.name = "seats", .apply = trim_seats, .frees_seats = true},
    KernelRule{"covering", simplify_covering},
};

/// A chain of consequences could take one round a link. So the sizes of the kernel in all rounds
/// add up to at most so many times its first size, and so much more.
constexpr std::size_t most_passes = 20;
constexpr std::size_t spare_work = 1'000'000;

/// Above this size and this share of seats, the rules that free seats go first.
constexpr std::size_t large_kernel = 1'000'000;
constexpr double mostly_seats = 0.75;

/// Above this count, a round must remove one part in so many.
constexpr std::size_t large_count = 100'000;
constexpr std::size_t least_gain_odds = 200;

void apply_rule(const KernelRule& rule, Kernel& kernel, RuleLog& log, const Stop& stop) {
  if (stop.requested()) return;

  KernelCounts& removed = log[std::string(rule.name)];
  removed.add(counts_of(kernel));
  try {
    rule.apply(kernel, stop);
  } catch (const Stopped&) {
    // What the rule has done so far stands.
  }
  removed.add(counts_of(kernel), -1);
}

}  // namespace

std::span<const KernelRule> kernel_rules() { return solver_rules; }

std::span<const KernelRule> rules_of_the_model() { return model_rules; }

bool worth_another_round(std::size_t before, std::size_t after) {
  if (after <= large_count) return after != before;
  return after <= before - before / least_gain_odds;
}

void simplify(Kernel& kernel, RuleLog& log, const Stop& stop, std::span<const KernelRule> rules) {
  std::size_t size = kernel.size();
  std::size_t budget = most_passes * size + spare_work;

  if (size > large_kernel && kernel.share_of_seats() > mostly_seats) {
    for (const KernelRule& rule : rules) {
      if (rule.frees_seats) apply_rule(rule, kernel, log, stop);
    }
  }

  while (size > 0 && size < budget) {
    for (const KernelRule& rule : rules) apply_rule(rule, kernel, log, stop);
    budget -= size;

    const std::size_t before = size;
    size = kernel.size();
    if (!worth_another_round(before, size)) return;
  }
}

}  // namespace mfasp
