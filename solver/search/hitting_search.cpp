// Branch and bound for kernels that are weighted hitting set problems: every row (a piece) needs
// one of its variables. Two bounds: rows are packed into the variables' weights, short rows first,
// and the variables that the budget allows must have enough unhit rows between them.
#include <utility>

#include "solver/search/search.hpp"

namespace mfasp {
namespace {

class HittingSearch {
 public:
  HittingSearch(const Kernel& kernel, Race& race)
      : race_(race),
        step_(value_step(kernel)),
        base_(kernel.constant),
        in_(kernel.variables.size(), 0) {
    for (const Variable& variable : kernel.variables) weight_.push_back(variable.weight);
    for (const Piece& piece : kernel.pieces) {
      base_ += piece.count * piece.options[0].cost;
      const Need row = row_of(piece);
      rows_.push_back(count_of(row));
      rows_.insert(rows_.end(), row.begin(), row.end());
    }
    lightest_ = *std::ranges::min_element(weight_);
  }

  void run() { visit(0, base_, true); }

 private:
  // The unhit rows of each node, without excluded variables, are stacked in rows_ as a length
  // followed by that many variables.
  template <typename Use>
  void for_rows(std::size_t begin, std::size_t end, const Use& use) const {
    for (std::size_t at = begin; at < end; at += rows_[at] + 1) {
      use(std::span<const Index>(&rows_[at + 1], rows_[at]));
    }
  }

  void visit(std::size_t begin, Amount paid, bool root = false) {
    const std::size_t end = rows_.size();
    if (paid > race_.best_value() - step_ || !race_.keep_going(3 * (end - begin) + in_.size()))
      return;
    if (begin == end) return race_.offer(in_);
    const Amount lower = paid + bound(begin, end, race_.best_value() - step_ - paid);
    if (root) race_.bound(lower);
    if (lower > race_.best_value() - step_) return;
    const auto branch = static_cast<Index>(std::ranges::max_element(score_) - score_.begin());

    in_[branch] = 1;
    descend(begin, end, no_index, paid + weight_[branch]);
    in_[branch] = 0;
    // Without the variable, each row that has only one other forces it.
    std::vector<Index> forced;
    bool possible = true;
    for_rows(begin, end, [&](std::span<const Index> row) {
      if (row.size() == 1 && row[0] == branch) possible = false;
      if (row.size() != 2 || (row[0] != branch && row[1] != branch)) return;
      const Index other = row[0] ^ row[1] ^ branch;
      if (in_[other] != 0) return;
      in_[other] = 1;
      paid += weight_[other];
      forced.push_back(other);
    });
    if (possible) descend(begin, end, branch, paid);
    for (const Index v : forced) in_[v] = 0;
  }

  void descend(std::size_t begin, std::size_t end, Index excluded, Amount paid) {
    if (paid > race_.best_value() - step_) return;
    rows_.resize(2 * end - begin + 1);
    std::size_t top = end;
    for_rows(begin, end, [&](std::span<const Index> row) {
      Index length = 0;
      int hit = 0;
      for (const Index v : row) {
        hit |= in_[v];
        rows_[top + 1 + length] = v;
        length += v != excluded ? 1 : 0;
      }
      rows_[top] = length;
      top += hit != 0 ? 0 : length + 1;
    });
    rows_.resize(top);
    visit(end, paid);
    rows_.resize(end);
  }

  /// A lower bound on the weight still to pay. It also scores the variables for branching.
  Amount bound(std::size_t begin, std::size_t end, Amount budget) {
    degree_.assign(in_.size(), 0);
    score_.assign(in_.size(), 0);
    Index row_count = 0;
    std::size_t shortest = in_.size();
    for_rows(begin, end, [&](std::span<const Index> row) {
      ++row_count;
      shortest = std::min(shortest, row.size());
      for (const Index v : row) ++degree_[v];
    });
    spare_ = weight_;
    Amount packed = 0;
    const auto pack = [&](std::span<const Index> row) {
      Amount room = unreachable;
      for (const Index v : row) room = std::min(room, spare_[v]);
      if (room == 0) return;
      for (const Index v : row) spare_[v] -= room;
      packed += room;
    };
    for_rows(begin, end, [&](std::span<const Index> row) {
      if (row.size() != shortest) return;
      pack(row);
      for (const Index v : row) score_[v] += shortest > 3 ? 0 : 4;
    });
    // Very short rows all count towards the score; of longer ones, a single row is exhausted.
    bool focused = shortest <= 3;
    for_rows(begin, end, [&](std::span<const Index> row) {
      if (row.size() > shortest) {
        pack(row);
      } else if (!std::exchange(focused, true)) {
        for (const Index v : row) score_[v] = 1;
      }
    });
    if (packed > budget) return packed;
    for (Index v = 0; v < score_.size(); ++v) {
      if (score_[v] > 0) score_[v] += degree_[v];
    }
    const auto most = std::min<Amount>(budget / lightest_, std::ssize(degree_));
    std::nth_element(degree_.begin(), degree_.begin() + most, degree_.end(), std::greater<>());
    const Amount reach = std::accumulate(degree_.begin(), degree_.begin() + most, Amount{0});
    return reach < row_count ? budget + 1 : packed;
  }

  Race& race_;
  Amount step_;
  Amount base_;
  Amount lightest_ = 1;
  Choice in_;
  std::vector<Amount> weight_, spare_;
  std::vector<Index> rows_, degree_, score_;
};

}  // namespace

bool is_hitting_set(const Kernel& kernel) {
  const auto is_row = [](const Piece& piece) { return !row_of(piece).empty(); };
  return !kernel.variables.empty() && kernel.rewards.empty() &&
         std::ranges::all_of(kernel.pieces, is_row);
}

void hitting_search(const Kernel& kernel, Race& race) {
  HittingSearch(kernel, race).run();
  race.search_ended();
}

}  // namespace mfasp
