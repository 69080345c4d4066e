// Branch and bound for covering. A node is the rows that are still open, without the variables that
// have been excluded, and a budget: what a cover of them may weigh if it is to beat the incumbent.
// The search takes only these steps:
//
// - take the only variable left in a row;
// - close a node by QuickBounds or by LagrangianBound;
// - take or exclude a variable by its reduced weight at LagrangianBound's multipliers;
// - branch on a variable;
// - branch on an orbit (Ostrowski, Linderoth, Rossi and Smriglio, 2011). A symmetry of the node
//   maps each cover to one of the same weight. So if a cover within the budget holds some variable
//   of an orbit, one holds its first variable. One branch takes that, and the other excludes the
//   whole orbit. The same holds with "lacks" for "holds", which settles more where covers are
//   large.
#include "solver/search/covering/branch_and_bound.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/lagrangian_bound.hpp"
#include "solver/search/covering/open_rows.hpp"
#include "solver/search/covering/orbits.hpp"
#include "solver/search/covering/quick_bounds.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

/// What the work on a node costs, in the steps that the race counts.
constexpr std::size_t steps_per_node = 50;
constexpr std::size_t steps_per_entry = 5;
constexpr std::size_t steps_per_entry_and_move = 3;

class BranchAndBound {
 public:
  BranchAndBound(const Covering& covering, Worker& worker)
      : covering_(covering),
        weight_(covering.weight),
        lightest_(std::ranges::min(weight_)),
        worker_(worker),
        quick_(covering),
        lagrangian_bound_(covering),
        in_(weight_.size(), 0),
        out_(in_),
        stack_(stacked(covering.rows)),
        score_(weight_.size(), 0) {}

  Ending run(Goal goal, bool by_orbits) {
    const Node root{.end = stack_.size(), .symmetric = by_orbits};
    quick_.survey(rows(root));
    if (by_orbits && orbit(root).size() < tuning::least_orbit) return Ending::gave_up;
    by_orbits_ = by_orbits;

    root_bound_ = lagrangian_bound_.raise(rows(root), quick_.variables(), most(),
                                          tuning::root_multiplier_steps, [&](Amount bound) {
                                            announce(bound);
                                            worker_.step(steps_per_entry_and_move * root.end);
                                          });
    announce(root_bound_);
    if (goal == Goal::bound) return Ending::gave_up;

    uses_multipliers_ = static_cast<double>(root_bound_) >=
                        tuning::least_lagrangian_part * static_cast<double>(most() + 1);
    few_variables_ = quick_.variables().size() <= tuning::few_variables;
    visit(root);
    ensure(taken_.empty() && excluded_.empty(), "a search undoes all its steps");
    return too_deep_ ? Ending::gave_up : Ending::exhausted;
  }

 private:
  struct Node {
    /// Where its rows lie in the stack.
    std::size_t begin = 0;
    std::size_t end = 0;
    /// The weight of the variables that are taken.
    Amount paid = 0;
    Index level = 0;
    /// Below a node without symmetry, none is sought.
    bool symmetric = false;

    [[nodiscard]] std::size_t size() const { return end - begin; }
  };

  /// The first variable is taken or excluded in one branch, and all get the opposite in the other.
  struct Branch {
    std::vector<Index> variables;
    bool takes = true;
  };

  [[nodiscard]] OpenRows rows(const Node& node) const {
    return {{stack_.data() + node.begin, node.size()}};
  }
  [[nodiscard]] Amount most() const { return covering_.most_below(worker_.best_value()); }
  void announce(Amount weight) { worker_.bound(covering_.value_of(weight)); }
  std::vector<Index> orbit(const Node& node) {
    return largest_orbit(covering_, rows(node), quick_.variables(), worker_);
  }

  /// The rows do not change until the next call of strike().
  void decide(Node& node, Index v, bool taken) {
    ensure(in_[v] == 0 && out_[v] == 0, "a variable is decided once on a path");
    if (taken) {
      in_[v] = 1;
      taken_.push_back(v);
      node.paid += weight_[v];
    } else {
      out_[v] = 1;
      excluded_.push_back(v);
    }
  }
  void give_back(std::size_t kept) {
    for (; taken_.size() > kept; taken_.pop_back()) in_[taken_.back()] = 0;
  }

  /// Copies the rows that are not hit to `to`, and returns their end.
  std::size_t copy_unhit(std::size_t begin, std::size_t end, std::size_t to) {
    for (std::size_t at = begin; at < end;) {
      const Index length = stack_[at + 1] + row_header;
      int hit = 0;
      stack_[to] = stack_[at];
      stack_[to + 1] = stack_[at + 1];
      for (Index i = row_header; i < length; ++i) {
        const Index v = stack_[at + i];
        stack_[to + i] = v;
        hit |= in_[v];
      }
      at += length;
      to += hit != 0 ? 0 : length;
    }
    return to;
  }

  /// Strikes hit rows and excluded variables, and takes what that forces. False if a row is empty.
  bool strike(Node& node) {
    const std::size_t begin = node.begin;
    const std::size_t end = node.end;
    const std::size_t taken_before = taken_.size();
    std::size_t to = begin;
    bool possible = true;
    for (std::size_t at = begin; at < end && possible;) {
      const Index row = stack_[at];
      const std::size_t last = at + row_header + stack_[at + 1];
      Index length = 0;
      int hit = 0;
      for (at += row_header; at < last; ++at) {
        const Index v = stack_[at];
        stack_[to + row_header + length] = v;
        hit |= in_[v];
        length += out_[v] != 0 ? 0U : 1U;
      }
      if (hit != 0) continue;

      possible = length > 0;
      if (length == 1) decide(node, stack_[to + row_header], true);
      stack_[to] = row;
      stack_[to + 1] = length;
      to += length > 1 ? length + row_header : 0;
    }

    for (; !excluded_.empty(); excluded_.pop_back()) out_[excluded_.back()] = 0;
    node.end = taken_.size() > taken_before && possible ? copy_unhit(begin, to, begin) : to;
    return possible;
  }

  /// The second branch reuses the node's rows, so only the first goes a level down.
  void visit(Node node) {
    const std::size_t taken_before = taken_.size();
    while (node.paid <= most() && !too_deep_) {
      worker_.step(steps_per_entry * node.size() + steps_per_node);
      if (node.size() == 0) {
        worker_.offer(in_, covering_.value_of(node.paid));
        break;
      }

      worker_.share = share();
      if constexpr (slow_checks) check(node);
      const Amount budget = most() - node.paid;
      if (closed(node, budget)) break;

      if (!uses_multipliers_ || !fix(node, budget)) {
        const Branch branch = choose(node, budget);
        descend(node, branch.variables.front(), branch.takes);
        for (const Index v : branch.variables) decide(node, v, !branch.takes);
      }
      if (!strike(node)) break;
    }
    give_back(taken_before);
  }

  void check(const Node& node) const {
    Amount paid = 0;
    for (const Index v : taken_) paid += weight_[v];
    ensure(paid == node.paid, "a node has paid for the variables that are taken");

    rows(node).for_each([&](Index, std::span<const Index> row) {
      const bool hit = std::ranges::any_of(row, [&](Index v) { return in_[v] != 0; });
      ensure(!hit && !row.empty(), "the rows of a node are open, and can be hit");
    });
  }

  void descend(const Node& parent, Index v, bool taken) {
    const std::size_t room = parent.end + parent.size();
    too_deep_ = room > tuning::most_tree_entries || parent.level >= tuning::most_tree_levels;
    if (too_deep_) return;
    stack_.resize(std::max(stack_.size(), room));

    const std::size_t taken_before = taken_.size();
    Node child{parent.end, parent.end, parent.paid, parent.level + 1, parent.symmetric};
    decide(child, v, taken);
    child.end = copy_unhit(parent.begin, parent.end, child.begin);
    if (taken || strike(child)) visit(child);
    give_back(taken_before);
  }

  [[nodiscard]] double share() const {
    if (few_variables_ || (by_orbits_ && worker_.seconds() < tuning::orbit_seconds)) {
      return tuning::hopeful_share;
    }
    const bool small_gap = (most() - root_bound_) / lightest_ < tuning::small_root_gap;
    const double hope = tuning::hopeful_share / (1 + worker_.seconds() / tuning::hope_seconds);
    return std::max(small_gap ? hope : 0, tuning::faint_share);
  }

  bool closed(const Node& node, Amount budget) {
    quick_.survey(rows(node));
    if (quick_.exceed(budget, !uses_multipliers_ && by_orbits_)) return true;
    if (!uses_multipliers_) return false;

    const Amount bound = lagrangian_bound_.raise(
        rows(node), quick_.variables(), budget, tuning::node_multiplier_steps,
        [&](Amount) { worker_.step(steps_per_entry_and_move * node.size()); });
    // What the top level has set aside holds nothing within the budget, so its bound is on all.
    if (node.level == 0 && bound <= budget) announce(node.paid + bound);
    return bound > budget;
  }

  /// Returns whether reduced weights have settled some variable.
  bool fix(Node& node, Amount budget) {
    const std::size_t taken_before = taken_.size();
    for (const Index v : quick_.variables()) {
      if (lagrangian_bound_.needed(v, budget)) decide(node, v, true);
      if (lagrangian_bound_.useless(v, budget)) decide(node, v, false);
    }
    return taken_.size() > taken_before || !excluded_.empty();
  }

  Branch choose(Node& node, Amount budget) {
    if (node.symmetric) {
      Amount open_weight = 0;
      for (const Index v : quick_.variables()) open_weight += weight_[v];
      Branch branch{orbit(node), 2 * budget <= open_weight};
      node.symmetric = branch.variables.size() > 1;
      if (node.symmetric) return branch;
    }
    return {{uses_multipliers_ ? most_fractional() : in_shortest_rows(node)}};
  }

  [[nodiscard]] Index most_fractional() const {
    return std::ranges::max(quick_.variables(), {}, [&](Index v) {
      // A small base lets the degree decide where no variable is fractional.
      constexpr float base = 0.01F;
      const float usage = lagrangian_bound_.usage(v);
      return (base + std::min(usage, 2 * (1 - usage))) * static_cast<float>(quick_.degree(v));
    });
  }

  /// Very short rows all count towards a variable's score; of longer ones, one row is exhausted.
  Index in_shortest_rows(const Node& node) {
    const std::size_t shortest = quick_.shortest();
    for (const Index v : quick_.variables()) score_[v] = 0;
    bool first = true;
    rows(node).for_each([&](Index, std::span<const Index> row) {
      if (row.size() != shortest || (!first && shortest > tuning::short_row)) return;
      first = false;
      for (const Index v : row) score_[v] += tuning::short_row_score;
    });
    return std::ranges::max(quick_.variables(), {}, [&](Index v) {
      return score_[v] > 0 ? score_[v] + quick_.degree(v) : 0;
    });
  }

  const Covering& covering_;
  const std::vector<Amount>& weight_;
  Amount lightest_;
  Worker& worker_;
  QuickBounds quick_;
  LagrangianBound lagrangian_bound_;
  Amount root_bound_ = 0;
  /// Whether the nodes get multipliers, which pays only where the root's bound is near the best
  /// cover.
  bool uses_multipliers_ = false;
  bool by_orbits_ = false;
  bool few_variables_ = false;
  bool too_deep_ = false;
  Choice in_, out_;
  /// The rows of each level, one level after the other.
  std::vector<Index> stack_;
  std::vector<Index> taken_, excluded_, score_;
};

}  // namespace

Ending search_by_branch_and_bound(const Covering& covering, Goal goal, Worker& worker) {
  return BranchAndBound(covering, worker).run(goal, false);
}

Ending search_by_orbits(const Covering& covering, Worker& worker) {
  return BranchAndBound(covering, worker).run(Goal::proof, true);
}

}  // namespace mfasp
