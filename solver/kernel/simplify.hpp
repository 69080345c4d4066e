// Shrinking a kernel by rules. Each rule keeps the optimum, and turns any S of the smaller kernel
// into an S of the larger one that is no worse. Each is correct alone, and its file in rules/ opens
// with the proof. Once `stop` is requested a rule may throw Stopped, and leaves a kernel that is as
// good.
//
// A new rule is a pair of files in rules/, and a line in `solver_rules` in simplify.cpp. The
// tests check each rule of that list against brute force.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "core/stop.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/rule_log.hpp"

namespace mfasp {

struct KernelRule {
  /// As --stats shows it.
  std::string_view name;
  /// It may throw Stopped, but only where the kernel is whole and has the same optimum as before.
  void (*apply)(Kernel&, const Stop&);
  /// Where seats make up most of a large kernel, the rules that can remove them all go first.
  bool frees_seats = false;
};

/// In the order in which a round applies them.
[[nodiscard]] std::span<const KernelRule> kernel_rules();
/// Those behind the model `kernel`. Its bytes are frozen, so no rule may join or leave this list.
[[nodiscard]] std::span<const KernelRule> rules_of_the_model();

/// From a count in a kernel. Where that is large, a small gain does not pay for a round of rules.
[[nodiscard]] bool worth_another_round(std::size_t before, std::size_t after);

/// Applies the rules until they gain little.
void simplify(Kernel& kernel, RuleLog& log, const Stop& stop = Stop(),
              std::span<const KernelRule> rules = kernel_rules());

}  // namespace mfasp
