// The tree of the dense search.
//
// Any number of workers walk it together. Its top is one stack that they share. A worker takes the
// next branch from there, and goes on alone below a branch that is a small part of the whole. No
// node changes once it is made. A node that was made for a larger budget stays right for a smaller
// one, so a better cover needs no restart. The tree is exhausted when the stack is empty and every
// worker that took a branch has finished it.
#include "solver/search/covering/dense/dense_search.hpp"

#include <cstddef>
#include <deque>
#include <limits>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/dense/brancher.hpp"
#include "solver/search/covering/dense/node.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

/// A node whose branches from `next` on are still to be tried. Each is this `part` of the tree.
struct Task {
  std::shared_ptr<const DenseNode> node;
  Index next = 0;
  double part = 1;
};

struct SharedTop {
  std::mutex mutex;
  bool begun = false;
  std::vector<Task> stack;
  /// The workers that are below the top. One that is stopped there stays counted.
  Index busy = 0;
};

class TreeWalk {
 public:
  TreeWalk(const Covering& covering, Instructions instructions, SharedTop& top, Worker& worker)
      : covering_(covering),
        brancher_(dense_brancher(covering, instructions)),
        top_(top),
        worker_(worker) {}

  Ending run() {
    std::unique_lock lock(top_.mutex);
    if (!top_.begun) {
      top_.begun = true;
      top_.stack.push_back({std::make_shared<DenseNode>(brancher_->above_root())});
    }

    while (!top_.stack.empty()) {
      const Task task = take_task();
      const bool shared = task.part > tuning::largest_task;
      if (shared) share_child(task);

      ++top_.busy;
      lock.unlock();
      if (shared) {
        report();
      } else {
        visit(*task.node, task.next, task.part, 0);
      }
      lock.lock();
      --top_.busy;
    }
    return top_.busy == 0 ? Ending::exhausted : Ending::gave_up;
  }

 private:
  /// The next branch of the top. This needs the lock.
  Task take_task() {
    Task task = top_.stack.back();
    ensure(task.next < task.node->ends.size(), "a node of the top has a branch left");
    ++top_.stack.back().next;
    if (task.next + 1 == task.node->ends.size()) top_.stack.pop_back();
    return task;
  }

  /// Puts the task's child on the top. This needs the lock, so that no worker finds the stack empty
  /// meanwhile.
  void share_child(const Task& task) {
    DenseNode child;
    if (!open(*task.node, task.next, task.part, child)) return;
    const double part = task.part / count_of(child.ends);
    top_.stack.push_back({std::make_shared<DenseNode>(std::move(child)), 0, part});
  }

  /// Makes a child, and returns whether it has branches.
  bool open(const DenseNode& parent, Index at, double part, DenseNode& child) {
    const Amount most = covering_.most_below(worker_.best_value());
    ensure(most <= most_, "the budget never rises");
    if (most < most_) {
      most_ = most;
      done_ = 0;
      since_ = worker_.seconds();
    }

    const ChildState result = brancher_->branch(parent, at, most, child, steps_);
    if (result == ChildState::cover) {
      worker_.offer(marks_of(child.taken, covering_.weight.size()), covering_.value_of(child.paid));
    }
    if (result == ChildState::open && !child.ends.empty()) return true;
    done_ += part;
    return false;
  }

  void visit(const DenseNode& parent, Index at, double part, Index level) {
    if (level == path_.size()) path_.emplace_back();
    DenseNode& node = path_[level];
    const bool branches = open(parent, at, part, node);
    if (steps_ >= tuning::steps_per_look) report();
    if (!branches) return;

    const double each = part / count_of(node.ends);
    for (Index next = 0; next < node.ends.size(); ++next) visit(node, next, each, level + 1);
  }

  void report() {
    worker_.foresee(done_, worker_.seconds() - since_);
    worker_.step(std::exchange(steps_, 0));
  }

  const Covering& covering_;
  std::unique_ptr<DenseBrancher> brancher_;
  SharedTop& top_;
  Worker& worker_;
  /// A node for each level below the top, whose memory is used again and again.
  std::deque<DenseNode> path_;
  std::size_t steps_ = 0;
  Amount most_ = std::numeric_limits<Amount>::max();
  /// The part of the tree that this worker has closed since `most_` last fell, and when that was.
  double done_ = 0;
  double since_ = 0;
};

}  // namespace

Search dense_search(const Covering& covering, Instructions instructions) {
  return [&covering, instructions, top = std::make_shared<SharedTop>()](Worker& worker) {
    return TreeWalk(covering, instructions, *top, worker).run();
  };
}

}  // namespace mfasp
