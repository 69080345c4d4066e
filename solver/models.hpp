// A kernel as a MILP, with its objective in halves.
#pragma once

#include "core/milp.hpp"
#include "solver/kernel/graph_kernel.hpp"
#include "solver/solve.hpp"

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
