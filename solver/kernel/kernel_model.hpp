// A kernel as a MILP, with its objective in halves.
#pragma once

#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/kernel/eager_splits.hpp"
#include "solver/kernel/graph_kernel.hpp"
#include "solver/kernel/ids.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/rule_log.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

/// The first columns are the kernel's variables.
[[nodiscard]] Milp model_of(const Kernel& kernel);

/// How the model says that the seating is a maximum one. The second way is better for the simplex
/// method, and is open only if all seats can be filled; otherwise the first is taken.
enum class Maximality { count_the_standing, fill_each_seat };

struct LaidOutModel {
  Milp milp;
  /// A piece has a column for each of its options and then for each of its seats, which counts the
  /// copies that use it. A piece for which row_of() has variables has no columns.
  ById<PieceId, Index> first_column;
  /// Whether its rows ask that each seat be filled.
  bool seats_full = false;
};
[[nodiscard]] LaidOutModel laid_out_model_of(const Kernel& kernel, Maximality maximality);

/// The kernel of a graph, reduced where its options can be listed. The same graph must always
/// give the same model, and tests/models/kernel_bytes_test.cpp holds it to that.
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
