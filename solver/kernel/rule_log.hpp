// What each rule has removed from a kernel, for --stats.
#pragma once

#include <map>
#include <string>

#include "core/amount.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

/// How many variables, options, pieces and seats a kernel has, or a rule has removed.
struct KernelCounts {
  Amount variables = 0;
  Amount options = 0;
  Amount pieces = 0;
  Amount seats = 0;

  void add(const KernelCounts& other, Amount times = 1);
};
[[nodiscard]] KernelCounts counts_of(const Kernel& kernel);

/// By the name of the rule.
using RuleLog = std::map<std::string, KernelCounts>;

}  // namespace mfasp
