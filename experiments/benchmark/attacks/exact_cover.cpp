#include "experiments/benchmark/attacks/exact_cover.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <ctime>
#include <deque>
#include <vector>

#include "core/index.hpp"
#include "core/stop.hpp"
#include "experiments/benchmark/attacks/cover_attempts.hpp"
#include "experiments/benchmark/attacks/guessing.hpp"
#include "mfasp/set_system.hpp"
#include "reductions/source_search.hpp"

namespace mfasp::attacks {
namespace {

/// Between two looks at the clock.
constexpr std::size_t entries_per_look = 100'000;

/// A path in the tree of Algorithm X.
class Path {
 public:
  explicit Path(const CoverAttempts& all) : all_(all), holders_(all.sets_with.size(), 0) {
    nodes_.push_back({indices(all.sets.size()), {}});
    list_branches(nodes_[0]);
  }

  [[nodiscard]] const Members& chosen() const { return chosen_; }
  [[nodiscard]] bool complete() const { return covered_ == holders_.size(); }
  /// The live sets that hold the rarest open element. Going down and up again keeps them.
  [[nodiscard]] const Members& branches() const { return nodes_[chosen_.size()].branches; }
  /// How many entries of its lists it has read, roughly.
  [[nodiscard]] std::size_t work() const { return work_; }

  void go_down(Index set) {
    if (nodes_.size() == chosen_.size() + 1) nodes_.emplace_back();
    const Node& parent = nodes_[chosen_.size()];
    chosen_.push_back(set);
    covered_ += all_.sets[set].size();
    for (const Index element : all_.sets[set]) holders_[element] = no_index;

    Node& node = nodes_[chosen_.size()];
    node.live.resize(parent.live.size());
    std::size_t kept = 0;
    for (const Index other : parent.live) {
      bool meets = false;
      for (const Index element : all_.sets[other]) meets |= holders_[element] == no_index;
      node.live[kept] = other;
      kept += meets ? 0 : 1;
    }
    node.live.resize(kept);
    work_ += (parent.live.size() + kept) * all_.sets[set].size() + holders_.size();
    list_branches(node);
  }

  void go_up() {
    for (const Index element : all_.sets[chosen_.back()]) holders_[element] = 0;
    covered_ -= all_.sets[chosen_.back()].size();
    chosen_.pop_back();
  }

 private:
  struct Node {
    /// The sets that meet no chosen one.
    Members live;
    Members branches;
  };

  void list_branches(Node& node) {
    node.branches.clear();
    for (Index& count : holders_) count = count == no_index ? no_index : 0;
    for (const Index set : node.live) {
      for (const Index element : all_.sets[set]) ++holders_[element];
    }
    if (complete() || std::ranges::find(holders_, 0) != holders_.end()) return;

    const auto rarest = static_cast<Index>(std::ranges::min_element(holders_) - holders_.begin());
    for (const Index set : all_.sets_with[rarest]) {
      if (std::ranges::binary_search(node.live, set)) node.branches.push_back(set);
    }
  }

  const CoverAttempts& all_;
  /// For each open element its number of live sets, and for the others no_index.
  std::vector<Index> holders_;
  /// One for each level, whose memory is used again and again.
  std::deque<Node> nodes_;
  Members chosen_;
  std::size_t covered_ = 0;
  std::size_t work_ = 0;
};

/// Returns whether the attack is over.
bool search_below(Path& path, CoverAttempts& attempts, std::size_t& next_look) {
  if (path.complete()) attempts.offer(path.chosen());
  if (path.complete() || path.work() >= next_look) {
    if (attempts.over()) return true;
    next_look = path.work() + entries_per_look;
  }

  for (const Index set : path.branches()) {
    path.go_down(set);
    if (search_below(path, attempts, next_look)) return true;
    path.go_up();
  }
  return false;
}

}  // namespace

Members exact_cover(const SetSystem& system, Index planted, const Stop& stop) {
  CoverAttempts attempts(system, planted, stop);
  Path path(attempts);
  std::size_t next_look = 0;
  search_below(path, attempts, next_look);
  return attempts.best;
}

Effort effort_of_exact_cover(const SetSystem& system, Index probes, const Stop& stop) {
  CoverAttempts attempts(system, 0, stop);
  Path path(attempts);
  const std::clock_t start = std::clock();

  // Sums over the probes.
  double leaves = 0;
  double depths = 0;
  double work = 0;
  Index made = 0;
  do {
    double ways = 1;
    while (!path.branches().empty()) {
      ways *= count_of(path.branches());
      const std::size_t before = path.work();
      path.go_down(path.branches()[attempts.random.below(path.branches().size())]);
      work += ways * static_cast<double>(path.work() - before);
    }
    leaves += ways;
    depths += ways * count_of(path.chosen());
    while (!path.chosen().empty()) path.go_up();
  } while (++made < probes && !stop.requested());

  const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  const double per_entry = seconds / static_cast<double>(std::max<std::size_t>(path.work(), 1));
  return {.guesses = static_cast<std::size_t>(std::lround(depths / leaves)),
          .sequences = leaves / made,
          .seconds = work / made / 2 * per_entry,
          .found = true};
}

}  // namespace mfasp::attacks
