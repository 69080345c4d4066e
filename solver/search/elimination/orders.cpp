#include "solver/search/elimination/orders.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <queue>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "solver/search/elimination/network.hpp"
#include "solver/search/elimination/table.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

/// The nodes that are left, their neighbours, and the order so far.
class Ordering {
 public:
  Ordering(const Network& network, std::uint64_t seed, const CountSteps& count_steps)
      : count_steps_(count_steps), random_(seed), neighbours_(network.nodes.size()) {
    for (const StateTable& table : network.tables) {
      for (const Field& field : table.fields) {
        for (const Field& other : table.fields) {
          if (other.node != field.node) neighbours_[field.node].push_back(other.node);
        }
      }
      count_steps(table.fields.size() * table.fields.size());
    }
    for (Index node = 0; node < neighbours_.size(); ++node) {
      count_steps(4 * neighbours_[node].size());
      sort_unique(neighbours_[node]);
      degree_.push_back(count_of(neighbours_[node]));
      bits_.push_back(std::log2(network.nodes[node].limit + 1.0));
      gone_.push_back(network.nodes[node].tables == 0 ? 1 : 0);
    }
  }

  void take_by_least_fill(double most_width) {
    using Entry = std::tuple<double, Index, Index>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    std::vector<double> scores(neighbours_.size(), never);
    const auto update = [&](Index node) {
      const double before = std::exchange(scores[node], score_of(node, most_width));
      if (scores[node] == never || scores[node] == before) return;
      queue.emplace(scores[node], random_.roughly_below(no_index), node);
    };

    for (const Index node : nodes_left()) update(node);
    while (!queue.empty()) {
      const auto [score, luck, node] = queue.top();
      queue.pop();
      if (gone_[node] != 0 || score != scores[node]) continue;
      for (const Index neighbour : take(node)) update(neighbour);
    }
  }

  /// Of the nodes in the front, the next is the one that brings in the fewest others.
  void sweep(double most_width) {
    const std::vector<double> place = places();
    std::vector<char> in_front(neighbours_.size(), 0);
    std::vector<Index> left = nodes_left();
    std::ranges::sort(left, {}, [&](Index node) { return place[node]; });

    for (const Index start : left) {
      std::vector<Index> front;
      if (gone_[start] == 0) front.push_back(start);
      while (!front.empty()) {
        for (const Index node : front) in_front[node] = 1;
        const Index next = std::ranges::min(front, {}, [&](Index node) {
          double new_bits = 0;
          for (const Index other : live(node)) new_bits += in_front[other] != 0 ? 0 : bits_[other];
          return new_bits == 0 ? -never : new_bits + tuning::sweep_pull * place[node];
        });
        if (bits_of(live(next)) > most_width) return;
        count_steps_(front.size() * front.size() * 4);
        front = take(next);
      }
    }
  }

  EliminationOrder finish() {
    order_.complete = nodes_left().empty();
    order_.total = std::log2(rows_);
    return std::move(order_);
  }

 private:
  [[nodiscard]] std::vector<Index> nodes_left() const {
    std::vector<Index> left = indices(gone_.size());
    std::erase_if(left, [&](Index node) { return gone_[node] != 0; });
    return left;
  }

  /// A node that has gone stays in its neighbours' lists until those are read whole.
  const std::vector<Index>& live(Index node) {
    std::vector<Index>& list = neighbours_[node];
    if (list.size() != degree_[node]) {
      std::erase_if(list, [&](Index other) { return gone_[other] != 0; });
    }
    return list;
  }

  [[nodiscard]] double bits_of(std::span<const Index> nodes) const {
    double total = 0;
    for (const Index node : nodes) total += bits_[node];
    return total;
  }

  /// The pairs of neighbours that are none of each other, weighted by their bits.
  double score_of(Index node, double most_width) {
    if (degree_[node] > most_width) return never;
    const std::vector<Index>& around = live(node);
    const double width = bits_of(around);
    if (width > most_width) return never;
    if (around.size() > tuning::most_compared_neighbours) return width * width / 2;

    double fill = 0;
    for (std::size_t at = 0; at < around.size(); ++at) {
      for (std::size_t other = 0; other < at; ++other) {
        if (!adjacent(around[at], around[other])) fill += bits_[around[at]] * bits_[around[other]];
      }
    }
    count_steps_(4 * around.size() * around.size());
    return fill + tuning::width_weight * width;
  }

  [[nodiscard]] bool adjacent(Index a, Index b) const {
    if (neighbours_[a].size() > neighbours_[b].size()) std::swap(a, b);
    return std::ranges::binary_search(neighbours_[a], b);
  }

  /// Eliminates the node, and returns its neighbours.
  std::vector<Index> take(Index node) {
    live(node);
    std::vector<Index> around = std::move(neighbours_[node]);
    gone_[node] = 1;
    for (const Index neighbour : around) {
      --degree_[neighbour];
      std::vector<Index>& list = neighbours_[neighbour];
      for (const Index other : around) {
        const auto at = std::ranges::lower_bound(list, other);
        if (other == neighbour || (at != list.end() && *at == other)) continue;
        list.insert(at, other);
        ++degree_[neighbour];
      }
    }
    count_steps_(8 * around.size() * around.size());

    const double width = bits_of(around);
    order_.nodes.push_back(node);
    order_.width = std::max(order_.width, width);
    rows_ += std::exp2(width);
    return around;
  }

  /// The nodes by their distance from `start`, which goes into `distance`.
  std::vector<Index> spread_from(Index start, std::vector<double>& distance) {
    std::vector<Index> reached{start};
    distance[start] = 0;
    for (std::size_t at = 0; at < reached.size(); ++at) {
      for (const Index other : live(reached[at])) {
        if (distance[other] != never) continue;
        distance[other] = distance[reached[at]] + 1;
        reached.push_back(other);
      }
      count_steps_(degree_[reached[at]]);
    }
    return reached;
  }

  /// For each node, how far it lies from one end of the network. Distances are coarse, so each is
  /// averaged with those around it.
  std::vector<double> places() {
    std::vector<double> place(neighbours_.size(), never);
    std::vector<Index> left = nodes_left();
    random_.shuffle(left);
    for (const Index node : left) {
      if (place[node] != never) continue;
      const std::vector<Index> part = spread_from(node, place);
      for (const Index member : part) place[member] = never;
      spread_from(part.back(), place);
    }

    for (std::size_t round = 0; round < tuning::smoothing_rounds; ++round) {
      for (const Index node : left) {
        double sum = place[node];
        for (const Index other : live(node)) sum += place[other];
        place[node] = sum / (degree_[node] + 1);
        count_steps_(degree_[node]);
      }
    }
    return place;
  }

  const CountSteps& count_steps_;
  Random random_;
  /// In ascending order.
  std::vector<std::vector<Index>> neighbours_;
  std::vector<Index> degree_;
  /// The logarithm of each node's number of states.
  std::vector<double> bits_;
  std::vector<char> gone_;
  EliminationOrder order_;
  double rows_ = 1;
};

}  // namespace

EliminationOrder least_fill_order(const Network& network, double most_width, std::uint64_t seed,
                                  const CountSteps& count_steps) {
  Ordering ordering(network, seed, count_steps);
  ordering.take_by_least_fill(most_width);
  return ordering.finish();
}

EliminationOrder sweep_order(const Network& network, double most_width, std::uint64_t seed,
                             const CountSteps& count_steps) {
  Ordering ordering(network, seed, count_steps);
  ordering.take_by_least_fill(tuning::width_before_sweep);
  ordering.sweep(most_width);
  return ordering.finish();
}

}  // namespace mfasp
