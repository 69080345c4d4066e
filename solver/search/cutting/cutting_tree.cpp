#include "solver/search/cutting/cutting_tree.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/kernel_model.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/search/cutting/cut_choice.hpp"
#include "solver/search/cutting/node_relaxation.hpp"
#include "solver/search/cutting/pseudocosts.hpp"
#include "solver/search/cutting/simplex.hpp"
#include "solver/search/linear/relaxation.hpp"
#include "solver/search/milp_process.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

class CuttingTree {
 public:
  CuttingTree(const Kernel& kernel, const LaidOutModel& model, const std::function<Amount()>& known,
              const TellMilpNews& tell)
      : kernel_(kernel),
        model_(model),
        known_(known),
        tell_(tell),
        seating_(kernel),
        relaxation_(model.milp),
        pseudocosts_(count_of(kernel.variables)) {}

  void run() {
    if (cut_root()) branch();
    tell_({std::nullopt, best(), true});
  }

 private:
  /// A child of a node, with what is needed to go back to that node.
  struct Branch {
    Index variable;
    Amount side;
    /// The variable's value at the node, and the relaxation's.
    double point;
    double value;
    std::size_t changes;
    Simplex::Basis basis;
  };

  Amount best() {
    best_ = std::min(best_, known_());
    return best_;
  }

  void propose(const Choice& choice) {
    const Amount value = seating_.value(choice);
    if (value >= best()) return;
    best_ = value;
    tell_({choice, std::nullopt});
  }

  /// For each threshold, tries as S the variables whose value is above it.
  void round_point() {
    const std::vector<double> point = relaxation_.simplex().point();
    for (const double threshold : tuning::rounding_thresholds) {
      Choice choice;
      for (Index v = 0; v < kernel_.variables.size(); ++v) {
        choice.push_back(point[v] > threshold ? 1 : 0);
      }
      propose(choice);
    }
  }

  /// Returns whether the node may still hold a better solution.
  bool solve_node() {
    relaxation_.solve(best());
    if (relaxation_.bound(best_) == best_) return false;

    round_point();
    if (relaxation_.bound(best_) == best_) return false;
    relaxation_.narrow_ranges(best_);
    return true;
  }

  /// Gomory cuts are long, so they wait until the seating cuts run out, and end when the bound
  /// stalls.
  std::vector<Milp::Row> next_cuts(bool stalled) {
    std::vector<Milp::Row> cuts = choose_seating_cuts(kernel_, model_, relaxation_);
    if (!stalled) stalls_ = 0;
    if (cuts.size() >= tuning::few_seating_cuts) return cuts;

    if (stalled) ++stalls_;
    if (stalls_ == tuning::most_cut_stalls) return {};
    for (Milp::Row& cut : choose_gomory_cuts(relaxation_, count_of(kernel_.variables))) {
      cuts.push_back(std::move(cut));
    }
    return cuts;
  }

  /// Adds cuts in rounds. Returns whether the root stays open.
  bool cut_root() {
    double before = -std::numeric_limits<double>::infinity();
    for (std::size_t round = 0; solve_node(); ++round) {
      tell_({std::nullopt, relaxation_.bound(best_)});
      if (!relaxation_.simplex().optimal()) return true;

      const double value = relaxation_.simplex().value();
      const double gap = std::min(relaxation_.ceiling(best_) - value,
                                  static_cast<double>(tuning::small_root_gap * model_.milp.step));
      const bool stalled = value - before < tuning::least_cut_gain * gap;
      before = value;

      std::vector<Milp::Row> cuts;
      if (round < tuning::most_cut_rounds) cuts = next_cuts(stalled);
      // While the value stands still, a cut that is slack now would soon be needed again.
      if (!stalled || cuts.empty()) relaxation_.drop_slack_cuts();
      if (cuts.empty()) return true;
      relaxation_.add_cuts(std::move(cuts));
    }
    return false;
  }

  /// Puts the two children of an open node on the stack, or evaluates it if it is a leaf.
  void split_node(std::vector<Branch>& stack) {
    Simplex& simplex = relaxation_.simplex();
    const std::vector<double> point = simplex.point();
    Branch child{0, 0, 0, simplex.value(), relaxation_.changes(), simplex.basis()};
    child.variable = pseudocosts_.choose(relaxation_, best_);
    if (child.variable == no_index) {
      Choice choice;
      for (Index v = 0; v < kernel_.variables.size(); ++v) {
        choice.push_back(static_cast<char>(relaxation_.ranges()[v].low));
      }
      propose(choice);
      return;
    }

    child.point = point[child.variable];
    child.side = child.point > tuning::least_raised_first ? 0 : 1;
    stack.push_back(child);
    child.side = 1 - child.side;
    stack.push_back(std::move(child));
  }

  void branch() {
    std::vector<Branch> stack;
    if (solve_node()) split_node(stack);
    while (!stack.empty()) {
      const Branch next = std::move(stack.back());
      stack.pop_back();
      if (relaxation_.changes() > next.changes) {
        relaxation_.undo(next.changes);
        relaxation_.simplex().set_basis(next.basis);
      }
      relaxation_.restrict(next.variable, {next.side, next.side});

      const bool open = solve_node();
      const double value = open ? relaxation_.simplex().value() : relaxation_.ceiling(best_);
      pseudocosts_.learn(next.variable, next.point, next.side, value - next.value);
      if (open) split_node(stack);
    }
  }

  const Kernel& kernel_;
  const LaidOutModel& model_;
  const std::function<Amount()>& known_;
  const TellMilpNews& tell_;
  Seating seating_;
  NodeRelaxation relaxation_;
  Pseudocosts pseudocosts_;
  Amount best_ = unreachable;
  /// The rounds of Gomory cuts since the bound last rose.
  std::size_t stalls_ = 0;
};

}  // namespace

void grow_cutting_tree(const Kernel& kernel, const std::function<Amount()>& known,
                       const TellMilpNews& tell) {
  const LaidOutModel model = laid_out_model_of(kernel, Maximality::fill_each_seat);
  if (Relaxation::takes(model.milp)) CuttingTree(kernel, model, known, tell).run();
}

}  // namespace mfasp
