// A kernel as a MILP, with its objective in halves.
#pragma once

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/kernel/eager_splits.hpp"
#include "solver/kernel/graph_kernel.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/rule_log.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

/// The first columns are the kernel's variables.
[[nodiscard]] Milp model_of(const Kernel& kernel);

/// The kernel of a graph, reduced where its options can be listed.
class KernelModel {
 public:
  explicit KernelModel(const Quotient& quotient, Index eager_splits = default_eager_splits);

  /// From the columns that are 1 in a solution, a plan that costs no more.
  [[nodiscard]] Plan plan(const Choice& columns);

  Milp milp;

 private:
  RuleLog log_;
  GraphKernel source_;
  Kernel kernel_;
};

}  // namespace mfasp
