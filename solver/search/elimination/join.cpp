#include "solver/search/elimination/join.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/search/elimination/network.hpp"
#include "solver/search/elimination/table.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

using Role = SharedNode::Role;

constexpr int word_bits = 64;

Index lowest_bit(Key key) {
  const auto low = static_cast<std::uint64_t>(key);
  const auto high = static_cast<std::uint64_t>(key >> word_bits);
  return static_cast<Index>(low != 0 ? std::countr_zero(low) : word_bits + std::countr_zero(high));
}

}  // namespace

Joiner::Joiner(Network& network, CountSteps count_steps)
    : network_(network), count_steps_(std::move(count_steps)) {}

std::optional<Joined> Joiner::join(const StateTable& first, const StateTable& second,
                                   JoinLimits limits) {
  if (!lay_out(first, second)) return std::nullopt;
  limits_ = limits;
  lost_ = unreachable;
  move_keys(second);

  combine_rows(first);
  drop_beaten();
  if (candidates_.size() > limits_.rows) keep_cheapest();
  std::ranges::sort(candidates_, {}, &Candidate::cost);

  Joined joined{{{}, rows_with_trails(first)}, lost_};
  for (const Field& field : all_.fields) {
    if ((field.mask() & masks_.closing) == 0) joined.table.fields.push_back(field);
  }
  return joined;
}

bool Joiner::lay_out(const StateTable& first, const StateTable& second) {
  all_.fields = first.fields;
  for (const Field& field : second.fields) {
    if (first.field_of(field.node) != nullptr) continue;
    if (!all_.add_field(field.node, field.width)) return false;
  }

  masks_ = {};
  closing_seats_.clear();
  closing_variables_.clear();
  rivalled_.clear();
  for (Index at = 0; at < all_.fields.size(); ++at) {
    Field& field = all_.fields[at];
    const SharedNode& node = network_.nodes[field.node];
    const Field* other = second.field_of(field.node);
    const bool common = at < first.fields.size() && other != nullptr;
    if (common && node.role == Role::variable) {
      masks_.common |= field.mask();
      shares_[0][field.shift] = field.share;
      shares_[1][field.shift] = other->share;
    }
    if (other != nullptr) field.share += other->share;

    const bool closes = node.tables == (common ? 2 : 1);
    classify(field, closes);
    const bool can_beat = node.role == Role::variable || node.role == Role::seat;
    // Rivals are sought only by the nodes that this join has changed.
    if (!closes && can_beat && other != nullptr) rivalled_.push_back(field);
  }
  return true;
}

void Joiner::classify(const Field& field, bool closes) {
  const SharedNode& node = network_.nodes[field.node];
  if (node.role == Role::switched) {
    masks_.used |= field.key_of(SharedNode::used);
  } else if (node.counts() && node.limit == 1) {
    masks_.single |= field.mask();
  } else if (node.counts()) {
    const Index spare = Index{1} << (field.width - 1);
    masks_.counts |= field.mask();
    masks_.spare |= field.key_of(spare);
    masks_.headroom |= field.key_of(spare - 1 - node.limit);
  }
  if (!closes) return;

  masks_.closing |= field.mask();
  if (node.role == Role::piece) {
    masks_.pieces |= field.mask();
    masks_.served |= field.key_of(node.limit);
  }
  if (node.role == Role::seat && node.price != 0) closing_seats_.push_back(field);
  if (node.role == Role::variable) closing_variables_.push_back(field);
}

void Joiner::move_keys(const StateTable& second) {
  second_rows_ = second.rows;
  for (TableRow& row : second_rows_) row.key = 0;
  for (const Field& from : second.fields) {
    const Field& to = *all_.field_of(from.node);
    for (std::size_t at = 0; at < second_rows_.size(); ++at) {
      second_rows_[at].key |= to.key_of(from.state_in(second.rows[at].key));
    }
  }
}

/// Sets the row's key and adds to its cost, or returns false if the states do not combine.
inline bool Joiner::combine(Key a, Key b, Candidate& row) const {
  if ((a & b & masks_.single) != 0) return false;
  const Key sums = (a & masks_.counts) + (b & masks_.counts);
  const Key key = ((a | b) & ~masks_.counts) | sums;
  if ((key & masks_.pieces) != masks_.served) return false;
  if (((sums + masks_.headroom) & masks_.spare) != 0) return false;
  if ((key & (key >> 1) & masks_.used) != 0) return false;

  // Where only one row needs a variable, the other table's share falls due too.
  for (Key lone = (a ^ b) & masks_.common; lone != 0; lone &= lone - 1) {
    const Index bit = lowest_bit(lone);
    row.cost += shares_[static_cast<Index>(a >> bit) & 1][bit];
  }
  for (const Field& field : closing_seats_) {
    const SharedNode& seat = network_.nodes[field.node];
    row.cost += seat.price * (seat.limit - field.state_in(key));
  }
  row.key = key & ~masks_.closing;
  return true;
}

void Joiner::combine_rows(const StateTable& first) {
  candidates_.clear();
  rehash(first.rows.size() + second_rows_.size());

  std::size_t steps = tuning::steps_per_join;
  std::size_t pairs_left = tuning::pairs_per_row * limits_.rows;
  for (Index a = 0; a < first.rows.size(); ++a) {
    const TableRow& one = first.rows[a];
    if (one.cost > limits_.slack) break;
    Index b = 0;
    for (; b < second_rows_.size(); ++b) {
      Candidate row{0, one.cost + second_rows_[b].cost, a, b};
      if (row.cost > limits_.slack) break;
      if (combine(one.key, second_rows_[b].key, row) && row.cost <= limits_.slack) insert(row);
    }

    steps += tuning::steps_per_pair * b;
    if (steps >= tuning::steps_per_look) count_steps_(std::exchange(steps, 0));
    if (b > pairs_left) {
      lost_ = std::min(lost_, one.cost);
      break;
    }
    pairs_left -= b;
  }
  count_steps_(steps);
}

inline Index& Joiner::slot_of(Key key) {
  const std::uint64_t mixed = static_cast<std::uint64_t>(key) * 0x9E3779B97F4A7C15ULL +
                              static_cast<std::uint64_t>(key >> word_bits) * 0xBF58476D1CE4E5B9ULL;
  std::size_t at = mixed >> hash_shift_;
  while (slots_[at] != no_index && candidates_[slots_[at]].key != key) {
    at = (at + 1) & (slots_.size() - 1);
  }
  return slots_[at];
}

inline void Joiner::insert(const Candidate& row) {
  Index& slot = slot_of(row.key);
  if (slot != no_index) {
    if (row.cost < candidates_[slot].cost) candidates_[slot] = row;
    return;
  }

  slot = count_of(candidates_);
  candidates_.push_back(row);
  if (candidates_.size() > 2 * limits_.rows) {
    keep_cheapest();
    rehash(2 * limits_.rows);
  } else if (2 * candidates_.size() > slots_.size()) {
    rehash(2 * candidates_.size());
  }
}

/// Makes room for so many rows.
void Joiner::rehash(std::size_t rows) {
  slots_.assign(std::bit_ceil(4 * rows + 2), no_index);
  hash_shift_ = word_bits - std::countr_zero(slots_.size());
  for (Index at = 0; at < candidates_.size(); ++at) slot_of(candidates_[at].key) = at;
}

void Joiner::keep_cheapest() {
  const auto first_dropped = candidates_.begin() + static_cast<std::ptrdiff_t>(limits_.rows);
  std::ranges::nth_element(candidates_, first_dropped, {}, &Candidate::cost);
  lost_ = std::min(lost_, first_dropped->cost);
  limits_.slack = std::min(limits_.slack, first_dropped->cost - 1);
  candidates_.erase(first_dropped, candidates_.end());
}

bool Joiner::beaten(const Candidate& row) {
  for (const Field& field : rivalled_) {
    const SharedNode& node = network_.nodes[field.node];
    const bool variable = node.role == Role::variable;
    const bool needs = (row.key & field.mask()) != 0;
    if (!needs && !variable) continue;

    // How much cheaper the rival must be. The row has paid for a place or a share that it needs.
    const Amount paid = variable ? field.share : node.price;
    const Amount margin = needs ? paid : node.price - field.share;
    if (row.cost < margin) continue;
    const Index rival = slot_of(needs ? row.key - field.key_of(1) : row.key + field.key_of(1));
    if (rival != no_index && candidates_[rival].cost + margin <= row.cost) return true;
  }
  return false;
}

/// A rival may be beaten in its turn, but never in a circle: each variable weighs something.
void Joiner::drop_beaten() {
  for (Candidate& row : candidates_) {
    if (beaten(row)) row.first = no_index;
  }
  count_steps_(tuning::steps_per_pair * candidates_.size() * (1 + rivalled_.size()));
  std::erase_if(candidates_, [](const Candidate& row) { return row.first == no_index; });
}

std::vector<TableRow> Joiner::rows_with_trails(const StateTable& first) {
  std::vector<TableRow> rows;
  rows.reserve(candidates_.size());
  for (const Candidate& row : candidates_) {
    const TableRow& a = first.rows[row.first];
    const TableRow& b = second_rows_[row.second];
    Index chosen = network_.trail.unite(a.chosen, b.chosen);
    for (const Field& field : closing_variables_) {
      if (field.state_in(a.key | b.key) != 0) chosen = network_.trail.unite(chosen, field.node);
    }
    rows.push_back({row.key, row.cost, chosen});
  }
  return rows;
}

}  // namespace mfasp
