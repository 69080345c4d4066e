#include "solver/kernel/rule_log.hpp"

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

void KernelCounts::add(const KernelCounts& other, Amount times) {
  variables += times * other.variables;
  options += times * other.options;
  pieces += times * other.pieces;
  seats += times * other.seats;
}

KernelCounts counts_of(const Kernel& kernel) {
  return {count_of(kernel.variables), static_cast<Amount>(kernel.option_count()),
          count_of(kernel.pieces), count_of(kernel.capacity)};
}

}  // namespace mfasp
