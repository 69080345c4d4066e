// Nearly all children are closed after a few moves of the prices. So a child is priced on its
// parent's matrix, with a price of 0 on the rows that it has covered, and only an open child gets a
// matrix of its own. The loops are written so that the compiler turns them into vector code.
#include "solver/search/covering/dense/node.hpp"

#include "solver/search/covering/dense/instructions.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

/// A merit in the high bits and a place in the low ones, so that no two are equal.
using Key = std::uint32_t;
/// The factor of the lightest variables. It is a power of two, so their merits are exact.
constexpr Key top_factor = 1 << 16;

constexpr std::size_t rounded_up(std::size_t count, std::size_t unit) {
  return (count + unit - 1) / unit * unit;
}

/// Quicker than the exact conversion, and good enough to compare by.
float to_float(Wide value) {
  return static_cast<float>(static_cast<Amount>(value >> 62)) * 0x1p62F +
         static_cast<float>(static_cast<Amount>(value & ((Amount{1} << 62) - 1)));
}

/// A price while it moves has eight more bits than the one that the bound uses.
using Fine = DenseNode::Price;

/// Rows are handled so many at a time.
constexpr std::size_t run = 16;

/// Adds `amount` to each of the first `count` values for which `bits` has a one.
void add_where(const std::uint64_t* bits, Fine amount, Fine* __restrict values, std::size_t count) {
  static constexpr std::array<std::uint16_t, run> bit{
      1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768};
  for (std::size_t at = 0; at < count; at += run) {
    const auto some = static_cast<std::uint16_t>(bits[at / 64] >> at % 64);
#pragma GCC unroll 1
    for (std::size_t row = 0; row < run; ++row)
      values[at + row] =
          static_cast<Fine>(values[at + row] + ((some & bit[row]) == bit[row] ? amount : 0));
  }
}

template <typename Processor>
class Brancher : public DenseBrancher {
 public:
  explicit Brancher(const Covering& covering)
      : covering_(covering),
        lightest_(std::ranges::min(covering.weight)),
        heaviest_(std::ranges::max(covering.weight)),
        top_price_(static_cast<Fine>(std::min(highest_price, 0xFFFF / covering.rows.size()) << 8)),
        place_bits_(
            static_cast<int>(std::bit_width(rounded_up(covering.weight.size() + 1, block_places)))),
        place_mask_((Key{1} << place_bits_) - 1),
        if_open_(rounded_up(covering.rows.size(), 64)),
        price_(if_open_),
        best_price_(price_),
        drift_(price_),
        moved_(price_),
        rounded_(price_.size()),
        sums_(4 * price_.size()),
        open_(price_.size() / 64),
        gain_(place_mask_ + 1),
        key_(gain_.size()),
        best_key_(key_) {
    ensure(std::max(covering.rows.size(), count_of(covering.weight)) <= tuning::most_dense_side,
           "a sum of prices, a place and a count of variables each fit in 16 bits");
  }

  DenseNode above_root() override {
    DenseNode node;
    node.rows = covering_.rows.size();
    node.price.assign(price_.size(), top_price_);
    node.variable = {no_index};
    node.factor = {0};
    node.bits.assign((covering_.weight.size() + 1) * node.words(), 0);
    for (Index v = 0; v < covering_.weight.size(); ++v) {
      const Amount weight = covering_.weight[v];
      node.variable.push_back(v);
      node.factor.push_back(static_cast<Key>((Wide{top_factor} * lightest_ + weight - 1) / weight));
      for (const Index row : covering_.columns[v])
        node.bits[(v + 1) * node.words() + row / 64] |= std::uint64_t{1} << row % 64;
    }
    node.ends = {count_of(node.variable)};
    cut_into_nibbles(node);
    return node;
  }

  Branching branch(const DenseNode& parent, Index at, Amount most, DenseNode& child,
                   std::size_t& steps) override {
    const Index v = parent.variable[at];
    child.paid = parent.paid + (v == no_index ? 0 : covering_.weight[v]);
    child.rows = find_open_rows(parent, at);
    if (child.paid > most) return Branching::closed;
    most_picks_ = std::min<Amount>((most - child.paid) / lightest_, parent.ends[at]);
    budget_ = static_cast<Amount>(std::min<Wide>(most - child.paid, Wide{most_picks_} * heaviest_));
    first_ = at + 1;
    end_ = parent.ends[at];
    if (child.rows > 0 && !survives_pricing(parent, steps)) return Branching::closed;

    child.taken = parent.taken;
    if (v != no_index) child.taken.push_back(v);
    if (child.rows == 0) return Branching::cover;
    steps += std::size_t{end_} * parent.rows / 5;
    keep_affordable(parent);
    find_branches(parent, child);
    pack(parent, child);
    return Branching::open;
  }

 private:
  /// What the knapsack at some prices leaves over, and the last merit in it.
  struct Knapsack {
    Wide slack = 0;
    Amount last_merit = 0;
    /// The slack as a part of the sum of the prices.
    float excess = 0;
  };

  [[nodiscard]] Amount merit(Key key) const { return key >> place_bits_; }
  [[nodiscard]] Index place(Key key) const { return key & place_mask_; }
  [[nodiscard]] Amount weight(const DenseNode& node, Key key) const {
    return covering_.weight[node.variable[place(key)]];
  }

  Index find_open_rows(const DenseNode& parent, Index at) {
    Index count = 0;
    for (Index word = 0; word < parent.words(); ++word) {
      const Index rows = std::min<Index>(parent.rows - 64 * word, 64);
      open_[word] = ~parent.column(at)[word] & ~std::uint64_t{0} >> (64 - rows);
      count += static_cast<Index>(std::popcount(open_[word]));
    }
    return count;
  }

  /// False if some prices close the child. Otherwise the best of them are kept.
  bool survives_pricing(const DenseNode& node, std::size_t& steps) {
    if (first_ >= end_) return false;
    const std::size_t rows = rounded_up(node.rows, 2 * run);
    std::fill_n(if_open_.begin(), rows, 0);
    add_where(open_.data(), -1, if_open_.data(), rows);

    best_.excess = std::numeric_limits<float>::infinity();
    float pace = tuning::dense_pace;
    for (Index move = 0;; ++move, pace *= tuning::dense_slowing) {
      steps += 100 + (end_ - first_) * rows / 128;
      const Index total =
          round_prices(move == 0 ? node.price.data() : moved_.data(), move == 0, rows);
      if (find_gains(node) * most_picks_ < total) return false;
      find_keys(node);
      const Knapsack knapsack = fill_knapsack(node, total);
      if (knapsack.slack < 0) return false;

      if (knapsack.excess < best_.excess) {
        best_ = knapsack;
        key_.swap(best_key_);
        std::copy_n(price_.begin(), rows, best_price_.begin());
      }
      if (move >= tuning::dense_moves(picks_.size())) return true;
      if (move == 0) std::fill_n(drift_.begin(), rows, 0);
      move_prices(node, 256 * pace * static_cast<float>(total) / static_cast<float>(node.rows));
    }
  }

  /// Takes the open rows' prices, scales the highest towards top_price_, and returns their sum.
  Index round_prices(const Fine* __restrict from, bool scaled, std::size_t rows) {
    const Fine* __restrict const if_open = if_open_.data();
    Fine* __restrict const price = price_.data();
    std::uint8_t* __restrict const rounded = rounded_.data();
    Fine highest = scaled ? top_price_ : 1;
    for (std::size_t row = 0; row < rows && !scaled; ++row)
      highest = std::max<Fine>(highest, from[row] & if_open[row]);
    const auto scale = static_cast<std::uint16_t>(std::min((top_price_ << 14) / highest, 0xFFFF));
    std::uint16_t total = 0;
    for (std::size_t row = 0; row < rows; ++row) {
      const auto fourfold = static_cast<std::uint16_t>((from[row] & if_open[row]) * 4);
      price[row] = static_cast<Fine>(Index{fourfold} * scale >> 16);
      const auto whole =
          static_cast<std::uint16_t>(static_cast<std::uint16_t>(price[row] + 128) >> 8);
      rounded[row] = static_cast<std::uint8_t>(whole);
      total += whole;
    }
    return total;
  }

  [[nodiscard]] std::size_t first_block() const { return first_ / block_places * block_places; }
  [[nodiscard]] std::size_t end_block() const { return rounded_up(end_, block_places); }

  /// Returns the greatest gain, or more.
  Index find_gains(const DenseNode& node) {
    const std::size_t quads = rounded_up(node.rows, 8) / 4;
    Processor::gains(rounded_.data(), quads, &node.nibbles[first_block() * quads],
                     (end_block() - first_block()) / block_places, sums_.data(),
                     &gain_[first_block()]);
    std::uint16_t most = 0;
    for (std::size_t at = first_block(); at < end_block(); ++at) most = std::max(most, gain_[at]);
    return most;
  }

  void find_keys(const DenseNode& node) {
    const Key mask = place_mask_;
    const Index first = first_;
    const Index count = end_ - first_;
    const std::size_t end = end_block();
    Key* __restrict const keys = key_.data();
    auto place = static_cast<Index>(first_block());
    for (std::size_t at = place; at < end; ++at, ++place) {
      const Key key = ((gain_[at] * node.factor[at] + mask) & ~mask) | place;
      keys[at] = place - first < count ? key : 0;
    }
  }

  /// The greatest key below this one, where 0 counts as above all. A place that is not the child's
  /// has the key 0. Subtracting wraps the keys that are not below to the smallest numbers.
  [[nodiscard]] Key next_key(Key above) const {
    Key greatest = -above;
    for (std::size_t at = first_block(); at < end_block(); ++at)
      greatest = std::max(greatest, key_[at] - above);
    return greatest + above;
  }

  Knapsack fill_knapsack(const DenseNode& node, Index total) {
    const Wide demand = Wide{Amount{total} * (top_factor >> place_bits_)} * lightest_;
    Knapsack knapsack{.slack = -demand};
    picks_.clear();
    Amount room = budget_;
    for (Key key = 0; room > 0;) {
      key = next_key(key);
      knapsack.last_merit = merit(key);
      if (knapsack.last_merit == 0) break;
      const Amount whole = weight(node, key);
      if (whole > budget_) continue;
      const Amount part = std::min(whole, room);
      knapsack.slack += Wide{merit(key)} * part;
      room -= part;
      picks_.emplace_back(place(key), static_cast<float>(part) / static_cast<float>(whole));
    }
    knapsack.excess = total == 0 ? 1 : to_float(knapsack.slack) / to_float(demand);
    return knapsack;
  }

  /// A step along the subgradient, added to three quarters of the step before it.
  void move_prices(const DenseNode& node, float length) {
    const std::size_t rows = rounded_up(node.rows, 2 * run);
    const auto step = static_cast<Fine>(length + 1);
    Fine* __restrict const drift = drift_.data();
    Fine* __restrict const moved = moved_.data();
    for (std::size_t row = 0; row < rows; ++row)
      drift[row] = static_cast<Fine>(drift[row] - (drift[row] >> 2) + step);
    for (const auto& [at, part] : picks_)
      add_where(node.column(at), static_cast<Fine>(-part * step), drift, rows);
    for (std::size_t row = 0; row < rows; ++row)
      moved[row] = std::clamp<Fine>(static_cast<Fine>(price_[row] + drift[row]), 0, 0x3FFF);
  }

  /// The slack that using this variable costs. If it is negative, doing without costs as much.
  [[nodiscard]] Wide loss(const DenseNode& node, Key key) const {
    return Wide{best_.last_merit - merit(key)} * weight(node, key);
  }

  void keep_affordable(const DenseNode& node) {
    affordable_.clear();
    for (const Key key : std::span(best_key_).subspan(first_, end_ - first_)) {
      if (weight(node, key) <= budget_ && loss(node, key) <= best_.slack)
        affordable_.push_back(key);
    }
  }

  Index rarest_row(const DenseNode& node) {
    const std::size_t rows = rounded_up(node.rows, run);
    const std::span<Fine> counts(moved_.data(), rows);
    std::ranges::fill(counts, 0);
    add_where(open_.data(), -0x7FFF, counts.data(), rows);
    for (const Key key : affordable_) add_where(node.column(place(key)), 1, counts.data(), rows);
    return static_cast<Index>(std::ranges::min_element(counts) - counts.begin());
  }

  /// Sorts by counting, with the merits rounded up to a few grades.
  void find_branches(const DenseNode& node, DenseNode& child) {
    constexpr Index grades = 64;
    Key highest = 0;
    for (const Key key : affordable_) highest = std::max(highest, key);
    const int shift = std::max(static_cast<int>(std::bit_width(highest / grades)), place_bits_);
    const Index row = rarest_row(node);
    const auto rank = [&](Key key) {
      const bool branches = (node.column(place(key))[row / 64] >> row % 64 & 1) != 0;
      return (branches ? grades : 2 * grades) - 1 - (key >> shift);
    };
    std::array<Index, 2 * grades + 1> start{};
    for (const Key key : affordable_) ++start[rank(key) + 1];
    std::partial_sum(start.begin(), start.end(), start.begin());
    kept_.resize(affordable_.size());
    for (const Key key : affordable_) kept_[start[rank(key)]++] = key;

    const auto others = kept_.begin() + start[grades - 1];
    child.ends.clear();
    Wide slack = best_.slack;
    for (auto key = kept_.begin(); key != others; ++key) {
      const Wide own = loss(node, *key);
      const Wide left = slack - std::max<Wide>(own, 0);
      const auto end = std::partition_point(others, kept_.end(), [&](Key other) {
        return Wide{best_.last_merit - merit(other | ((Key{1} << shift) - 1))} * lightest_ <= left;
      });
      child.ends.push_back(left < 0 ? 0 : static_cast<Index>(end - kept_.begin()));
      slack += std::min<Wide>(own, 0);
    }
  }

  /// Gives the child a matrix of the open rows and the kept variables alone.
  void pack(const DenseNode& node, DenseNode& child) {
    child.price.clear();
    for (Index word = 0; word < node.words(); ++word) {
      for (std::uint64_t rest = open_[word]; rest != 0; rest &= rest - 1)
        child.price.push_back(best_price_[64 * word + static_cast<Index>(std::countr_zero(rest))]);
    }
    child.price.resize(rounded_up(child.rows, 64), 0);

    child.variable.clear();
    child.factor.clear();
    for (const Key key : kept_) {
      child.variable.push_back(node.variable[place(key)]);
      child.factor.push_back(node.factor[place(key)]);
    }
    child.bits.assign(kept_.size() * child.words(), 0);
    for (Index word = 0, row = 0; row < child.rows; ++word) {
      const auto count = static_cast<Index>(std::popcount(open_[word]));
      for (Index at = 0; at < kept_.size(); ++at) {
        const std::uint64_t bits =
            Processor::extract(node.column(place(kept_[at]))[word], open_[word]);
        std::uint64_t* const to = &child.bits[at * child.words() + row / 64];
        to[0] |= bits << row % 64;
        if (row % 64 + count > 64) to[1] = bits >> (64 - row % 64);
      }
      row += count;
    }
    cut_into_nibbles(child);
  }

  static void cut_into_nibbles(DenseNode& node) {
    const std::size_t quads = rounded_up(node.rows, 8) / 4;
    node.factor.resize(rounded_up(node.variable.size(), block_places), 0);
    node.bits.resize(node.factor.size() * node.words(), 0);
    node.nibbles.resize(node.factor.size() * quads);
    std::uint8_t* __restrict to = node.nibbles.data();
    std::array<std::uint32_t, block_places> halves{};
    for (Index block = 0; block < node.factor.size(); block += block_places) {
      for (std::size_t quad = 0; quad < quads; ++quad) {
        for (Index at = 0; at < block_places && quad % 8 == 0; ++at)
          halves[byte_of(at)] =
              static_cast<std::uint32_t>(node.column(block + at)[quad / 16] >> quad % 16 * 4);
#pragma GCC unroll 1
        for (std::uint32_t& half : halves) {
          *to++ = half & 15;
          half >>= 4;
        }
      }
    }
  }

  const Covering& covering_;
  Amount lightest_, heaviest_;
  /// Lower with many rows, so that the rounded prices add up within 16 bits.
  Fine top_price_;
  int place_bits_;
  Key place_mask_;

  /// The child at hand: what it can still spend, on how many variables, and on which places.
  Amount budget_ = 0;
  Amount most_picks_ = 0;
  Index first_ = 0;
  Index end_ = 0;
  Knapsack best_;
  /// By row of the parent.
  std::vector<Fine> if_open_, price_, best_price_, drift_, moved_;
  std::vector<std::uint8_t> rounded_, sums_;
  std::vector<std::uint64_t> open_;
  /// By place of the parent.
  std::vector<std::uint16_t> gain_;
  std::vector<Key> key_, best_key_;
  /// The places in the knapsack, each with the part of it that fits.
  std::vector<std::pair<Index, float>> picks_;
  std::vector<Key> affordable_, kept_;
};

#ifdef MFASP_AVX2
/// All that it calls is compiled into it once more, for the newer instructions.
struct Avx2Brancher final : Brancher<Avx2Instructions> {
  using Brancher::Brancher;
  [[MFASP_AVX2, gnu::flatten]] Branching branch(const DenseNode& parent, Index at, Amount most,
                                                DenseNode& child, std::size_t& steps) override {
    return Brancher::branch(parent, at, most, child, steps);
  }
};
#endif

}  // namespace

std::unique_ptr<DenseBrancher> dense_brancher(const Covering& covering,
                                              [[maybe_unused]] Instructions instructions) {
#ifdef MFASP_AVX2
  if (instructions == Instructions::fastest && __builtin_cpu_supports("avx2") &&
      __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt"))
    return std::make_unique<Avx2Brancher>(covering);
#endif
  return std::make_unique<Brancher<PortableInstructions>>(covering);
}

}  // namespace mfasp
