// From a graph to its kernel, and from a set S back to a plan.
#pragma once

#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "solver/assignment.hpp"
#include "solver/exposure.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/options.hpp"
#include "solver/kernel/rule_log.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"

namespace mfasp {

class GraphKernel {
 public:
  /// After `stop`, components get no further options than their single vertices. After `give_up`,
  /// the work is abandoned if much of it is left, and only `crown_bound` may be asked.
  GraphKernel(const Quotient& quotient, RuleLog& log, const Stop& stop, Index eager_splits,
              const Stop& give_up = Stop(), RootOrder order = RootOrder::swept);
  [[nodiscard]] bool abandoned() const { return abandoned_; }

  /// The least value of any S if standing were free, or 0 if the work was abandoned before that.
  [[nodiscard]] Amount crown_bound() const { return crown_bound_; }
  /// The same, plus the least that standing can cost. It may throw Stopped.
  [[nodiscard]] Amount bound_by_seating(const Stop& stop);

  /// Piece i is component i. Its optimum is at most twice the graph's, and equal to it if every
  /// piece is exact. Each variable is its own only member.
  [[nodiscard]] const Kernel& kernel() const { return kernel_; }
  [[nodiscard]] std::vector<PieceId> inexact_pieces() const;
  /// The variables next to a vertex of X.
  [[nodiscard]] Need need_of(Vertex v) const { return context_.need_of({&v, 1}); }

  /// Tightens the kernel until plan(choice) costs no more than the kernel's value for it.
  void refine(const Choice& choice, const Stop& stop);
  /// A feasible plan for any S.
  [[nodiscard]] Plan plan(Choice choice);

 private:
  // The steps of the constructor. They give up by throwing Stopped.
  void build(RuleLog& log, const Stop& stop, const Stop& give_up);
  [[nodiscard]] bool much_left(Index done) const;
  void add_tutte_set(RuleLog& log);
  void add_rewards();
  [[nodiscard]] std::vector<Index> mates_of_singletons() const;
  void raise_first_crown(RuleLog& log, const Stop& give_up);
  void add_seats(const Stop& give_up);
  void seat_as_matched();
  void add_options(const Stop& stop, const Stop& give_up);

  [[nodiscard]] std::vector<Edge> edges_for(const Assignment& seating) const;

  OptionContext context_;
  /// For each seat, the positions in the Tutte set of its twins.
  Lists twins_of_;
  Kernel kernel_;
  /// For the non-trivial components.
  std::vector<std::pair<PieceId, ComponentOptions>> options_;
  Amount crown_bound_ = 0;
  bool abandoned_ = false;
};

}  // namespace mfasp
