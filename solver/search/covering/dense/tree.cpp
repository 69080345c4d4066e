// The tree of the search for small covers of dense rows; node.hpp has its argument.
//
// Any number of lanes walk it together. Its top is one stack that they share. A lane takes the next
// branch from there, and goes on alone below a branch that is a small part of the whole. No node
// changes once it is made. A node that was made for a larger budget stays right for a smaller one,
// so a better cover needs no restart. The tree is exhausted when the stack is empty and every lane
// that took a branch has finished it.
#include <deque>
#include <mutex>

#include "solver/search/covering/dense/node.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

/// A node whose branches from `next` on are still to be tried. Each is this `part` of the tree.
struct Task {
  std::shared_ptr<const DenseNode> node;
  Index next = 0;
  double part = 1;
};

struct Top {
  std::mutex mutex;
  bool begun = false;
  std::vector<Task> stack;
  /// The lanes that are below the top. One that is stopped there stays counted.
  Index busy = 0;
};

class Climber {
 public:
  Climber(const Covering& covering, Instructions instructions, Top& top, Lane& lane)
      : covering_(covering),
        brancher_(dense_brancher(covering, instructions)),
        top_(top),
        lane_(lane) {}

  Ending run() {
    std::unique_lock lock(top_.mutex);
    if (!std::exchange(top_.begun, true))
      top_.stack.push_back({std::make_shared<DenseNode>(brancher_->above_root())});
    while (!top_.stack.empty()) {
      const Task task = top_.stack.back();
      if (++top_.stack.back().next == task.node->ends.size()) top_.stack.pop_back();
      const bool shared = task.part > tuning::largest_task;
      if (DenseNode child; shared && open(*task.node, task.next, task.part, child)) {
        const double part = task.part / count_of(child.ends);
        top_.stack.push_back({std::make_shared<DenseNode>(std::move(child)), 0, part});
      }

      ++top_.busy;
      lock.unlock();
      shared ? report() : visit(*task.node, task.next, task.part, 0);
      lock.lock();
      --top_.busy;
    }
    return top_.busy == 0 ? Ending::exhausted : Ending::gave_up;
  }

 private:
  /// Whether the child has branches.
  bool open(const DenseNode& parent, Index at, double part, DenseNode& child) {
    const Amount most = covering_.most_below(lane_.best_value());
    if (std::exchange(most_, most) != most) {
      done_ = 0;
      since_ = lane_.seconds();
    }
    const Branching result = brancher_->branch(parent, at, most, child, steps_);
    if (result == Branching::cover)
      lane_.offer(marks_of(child.taken, covering_.weight.size()), covering_.value_of(child.paid));
    if (result == Branching::open && !child.ends.empty()) return true;
    done_ += part;
    return false;
  }

  void visit(const DenseNode& parent, Index at, double part, Index level) {
    if (level == path_.size()) path_.emplace_back();
    DenseNode& node = path_[level];
    const bool branches = open(parent, at, part, node);
    if (steps_ >= tuning::steps_per_look) report();
    for (Index next = 0; branches && next < node.ends.size(); ++next)
      visit(node, next, part / count_of(node.ends), level + 1);
  }

  void report() {
    lane_.foresee(done_, lane_.seconds() - since_);
    lane_.step(std::exchange(steps_, 0));
  }

  const Covering& covering_;
  std::unique_ptr<DenseBrancher> brancher_;
  Top& top_;
  Lane& lane_;
  /// A node for each level below the top, whose memory is used again and again.
  std::deque<DenseNode> path_;
  std::size_t steps_ = 0;
  /// The part of the tree that this lane has closed since the budget last fell.
  Amount most_ = unreachable;
  double done_ = 0;
  double since_ = 0;
};

}  // namespace

Search dense_search(const Covering& covering, Instructions instructions) {
  return [&covering, instructions, top = std::make_shared<Top>()](Lane& lane) {
    return Climber(covering, instructions, *top, lane).run();
  };
}

}  // namespace mfasp
