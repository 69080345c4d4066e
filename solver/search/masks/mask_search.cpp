// The tree of the search on masks.
//
// A *round* looks for the sets with a value up to some target. The MaskKernel never overrates a
// set, so a branch that it rules out has none. A set that it does not rule out is seated, which
// gives its true value. The first rounds have low targets. They are short, and each raises the
// lower bound. The last has the target just below the incumbent, and follows that down.
//
// The open branches of a round lie on one stack, which all workers share. A worker takes one, walks
// it for a few milliseconds, and puts back what is left. It does not give up its core meanwhile, so
// a worker that finds the stack empty never waits for long. The round is over when the stack is
// empty and no worker holds a branch.
#include "solver/search/masks/mask_search.hpp"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/search/covering/dense/dense_search.hpp"
#include "solver/search/masks/branch_walk.hpp"
#include "solver/search/masks/mask_kernel.hpp"
#include "solver/search/masks/scaled_branch.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

/// What a node costs, and a pass over one entry of the kernel, in the steps that the race counts.
constexpr std::size_t steps_per_node = 100;
constexpr std::size_t steps_per_entry = 8;

struct Task {
  MaskBranch branch;
  /// Whether it lies beside a set that the seats have spoilt, and so may well be spoilt too.
  bool doubted = false;
};

struct SharedTree {
  std::mutex mutex;
  std::condition_variable changed;
  std::vector<Task> stack;
  /// The workers that hold a branch.
  Index busy = 0;
  /// That of the round at hand, once one has begun.
  std::optional<Amount> target;
};

class TreeWorker {
 public:
  TreeWorker(const Kernel& kernel, Instructions instructions, std::size_t walk_nodes,
             SharedTree& tree, Worker& worker)
      : masks_(kernel),
        seating_(kernel),
        pass_steps_(steps_per_entry * kernel.size()),
        step_(kernel.value_step()),
        instructions_(instructions),
        walk_nodes_(walk_nodes),
        tree_(tree),
        worker_(worker) {}

  Ending run() {
    const Amount everything = worker_.propose(masks_.choice_of(masks_.all()));
    ensure(everything < unreachable, "a kernel has a solution");

    for (;; worker_.step(std::exchange(steps_, 0))) {
      std::unique_lock lock(tree_.mutex);
      if (tree_.stack.empty() && tree_.busy > 0) {
        tree_.changed.wait_for(lock, std::chrono::duration<double>(tuning::turn_seconds));
        steps_ += tuning::steps_per_look;
      } else if (!tree_.stack.empty()) {
        do_task(lock);
      } else if (tree_.target && is_last(*tree_.target)) {
        return Ending::exhausted;
      } else {
        begin_round();
      }
    }
  }

 private:
  [[nodiscard]] Amount just_below_best() const { return worker_.best_value() - step_; }
  [[nodiscard]] bool is_last(Amount target) const { return target >= just_below_best(); }

  /// Reports the round before, and aims halfway between the bounds. This needs the lock.
  void begin_round() {
    if (tree_.target) worker_.bound(std::min(*tree_.target + step_, worker_.best_value()));

    const Amount highest = just_below_best();
    const Amount below = (highest - worker_.best_bound()) / step_ / 2 * step_;
    const Amount mean_weight = masks_.weight_of(masks_.all()) / size_of(masks_.all());
    const bool much_shorter = below / tuning::early_round_variables >= mean_weight;
    tree_.target = much_shorter ? highest - below : highest;
    tree_.stack.push_back({{0, masks_.all()}});
  }

  /// Releases the lock while it walks.
  void do_task(std::unique_lock<std::mutex>& lock) {
    const Task task = tree_.stack.back();
    const Amount target = std::min(*tree_.target, just_below_best());
    tree_.stack.pop_back();
    ++tree_.busy;
    lock.unlock();

    BranchWalk walk;
    if (!task.doubted || seats_allow(task.branch, target)) {
      walk = walk_branch(masks_, task.branch, target, walk_nodes_, instructions_);
      steps_ += pass_steps_ + steps_per_node * walk.nodes;
    }
    const bool spoilt = walk.leaf && seat(*walk.leaf) > target;
    nodes_ += walk.nodes;
    spoilt_ += spoilt ? 1 : 0;

    lock.lock();
    for (const MaskBranch& branch : walk.rest) tree_.stack.push_back({branch, spoilt});
    --tree_.busy;
    tree_.changed.notify_all();
    foresee();
  }

  Amount value_of(Mask variables) {
    steps_ += pass_steps_;
    return seating_.value(masks_.choice_of(variables));
  }

  Amount seat(Mask variables) {
    const Amount value = value_of(variables);
    if (value < worker_.best_value()) worker_.offer(masks_.choice_of(variables), value);
    return value;
  }

  /// No set of the branch does better than with all the open variables for free.
  bool seats_allow(const MaskBranch& branch, Amount target) {
    const Amount value = value_of(branch.taken | branch.open);
    return value < unreachable && value - masks_.weight_of(branch.open) <= target;
  }

  /// The parts are rough, so the pace is taken anew each time that the worker's time has doubled.
  /// This needs the lock.
  void foresee() {
    if (worker_.seconds() < 2 * since_) return;
    double left = 0;
    for (const Task& task : tree_.stack) left += task.branch.part;

    if (spoilt_ * tuning::nodes_per_spoilt_set > nodes_) {
      // The seats matter more than the bound, and the other searches know of them.
      worker_.foresee(0, worker_.seconds());
    } else if (!is_last(*tree_.target) || paced_target_ != tree_.target) {
      worker_.share = std::max(worker_.share, tuning::steady_share);
    } else if (left < left_) {
      worker_.foresee(1 - left / left_, worker_.seconds() - since_);
      worker_.share = std::max(worker_.share, tuning::leading_share);
    }
    paced_target_ = tree_.target;
    left_ = left;
    since_ = worker_.seconds();
    nodes_ = 0;
    spoilt_ = 0;
  }

  const MaskKernel masks_;
  Seating seating_;
  std::size_t pass_steps_;
  Amount step_;
  Instructions instructions_;
  std::size_t walk_nodes_;
  SharedTree& tree_;
  Worker& worker_;
  std::size_t steps_ = 0;
  /// When the pace was last taken, in which round, and what part of that round was left.
  double since_ = 0;
  std::optional<Amount> paced_target_;
  double left_ = 1;
  /// Since then, the nodes and the sets that the seats have spoilt.
  std::size_t nodes_ = 0;
  std::size_t spoilt_ = 0;
};

}  // namespace

Search mask_search(const Kernel& kernel, Instructions instructions, std::size_t walk_nodes) {
  return
      [&kernel, instructions, walk_nodes, tree = std::make_shared<SharedTree>()](Worker& worker) {
        return TreeWorker(kernel, instructions, walk_nodes, *tree, worker).run();
      };
}

}  // namespace mfasp
