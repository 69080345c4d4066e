// There is a table for each link of a piece to a seat, for the options of a piece, and for each
// reward. No option costs less than 0, so nothing has to force the seating to be a maximum one.
//
// A need of k variables would tie all k together in one table. A long one gets a node of its own
// instead. Whoever relies on the need marks that node as used, and each variable has a table that
// either needs the variable or marks the node as broken.
#include "solver/search/elimination/network.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "solver/kernel/ids.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/elimination/table.hpp"
#include "solver/search/elimination/trail.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

using Role = SharedNode::Role;

/// A node and its state.
using Use = std::pair<Index, Index>;

/// Copies sit in multiples of this in some best seating, as in any flow problem.
Amount seating_unit(const Kernel& kernel) {
  Amount unit = 0;
  for (const Amount capacity : kernel.capacity) unit = std::gcd(unit, capacity);
  for (const Piece& piece : kernel.pieces) {
    if (!piece.seats.empty()) unit = std::gcd(unit, piece.count);
  }
  return std::max<Amount>(unit, 1);
}

class Builder {
 public:
  Builder(const Kernel& kernel, const CountSteps& count_steps)
      : kernel_(kernel), count_steps_(count_steps), unit_(seating_unit(kernel)) {
    network_.trail = Trail(count_of(kernel.variables));
  }

  std::optional<Network> build() {
    // Each value must stay below a quarter of `unreachable`.
    const Amount most_scale = unreachable / 4 / (kernel_.magnitude() + std::abs(kernel_.constant));
    if (most_scale == 0) return std::nullopt;
    network_.scale = std::min(most_scale, tuning::finest_table_scale);
    network_.constant = kernel_.constant * network_.scale;

    for (const Variable& variable : kernel_.variables) {
      network_.nodes.push_back({Role::variable, 1, variable.weight * network_.scale});
    }
    if (!add_seats()) return std::nullopt;
    for (const Piece& piece : kernel_.pieces) {
      if (!add_piece(piece)) return std::nullopt;
    }
    for (const Reward& reward : kernel_.rewards) {
      StateTable table{{}, {TableRow()}};
      add_row(table, uses_of(reward.need), -reward.value);
      add_table(std::move(table));
    }
    share_weights();
    return std::move(network_);
  }

 private:
  Index add_node(Role role, Amount limit) {
    network_.nodes.push_back({role, static_cast<Index>(limit)});
    return count_of(network_.nodes) - 1;
  }

  void add_row(StateTable& table, const std::vector<Use>& uses, Amount cost) const {
    TableRow row{.cost = cost * network_.scale};
    for (const auto& [node, state] : uses) {
      if (table.field_of(node) == nullptr) {
        ensure(table.add_field(node, network_.nodes[node].width()), "a first table fits a key");
      }
      row.key |= table.field_of(node)->key_of(state);
    }
    table.rows.push_back(row);
  }

  void add_table(StateTable table) {
    for (const Field& field : table.fields) ++network_.nodes[field.node].tables;
    count_steps_(tuning::steps_per_join + table.rows.size());
    network_.tables.push_back(std::move(table));
  }

  std::vector<Use> uses_of(const Need& need) {
    std::vector<Use> uses;
    if (need.size() <= tuning::longest_listed_need) {
      for (const VariableId v : need) uses.emplace_back(v, 1);
      return uses;
    }

    const Index node = add_node(Role::switched, SharedNode::used | SharedNode::broken);
    for (const VariableId v : need) {
      StateTable table;
      add_row(table, {{v, 1}}, 0);
      add_row(table, {{node, SharedNode::broken}}, 0);
      add_table(std::move(table));
    }
    return {{node, SharedNode::used}};
  }

  /// A seat's limit is its capacity, or all that could come if that is less.
  bool add_seats() {
    ById<SeatId, Amount> guests(kernel_.capacity.size(), 0);
    for (const Piece& piece : kernel_.pieces) {
      for (const SeatId seat : piece.seats) guests[seat] += piece.count;
    }
    for (SeatId seat; seat < guests.size(); ++seat) {
      const Amount limit = std::min(guests[seat], kernel_.capacity[seat]) / unit_;
      if (limit > tuning::most_counted_copies) return false;
      add_node(Role::seat, limit);
    }
    return true;
  }

  [[nodiscard]] Index node_of(SeatId seat) const { return count_of(kernel_.variables) + seat; }

  /// The copies that all its seats together cannot hold always stand, and count as one.
  bool add_piece(const Piece& piece) {
    Amount room = 0;
    for (const SeatId seat : piece.seats) room += network_.nodes[node_of(seat)].limit;
    const Amount limit = piece.count > room * unit_ ? room + 1 : piece.count / unit_;
    if (limit > tuning::most_counted_copies) return false;
    if (limit == 0) return true;
    rows_ += (piece.seats.size() + piece.options.size()) * static_cast<std::size_t>(limit + 1);
    if (rows_ * sizeof(TableRow) > tuning::most_table_bytes) return false;

    const Index node = add_node(Role::piece, limit);
    for (const SeatId seat : piece.seats) add_link(node, node_of(seat));

    // Options that are in one table pay only one share of a variable that they have in common.
    Need all;
    bool listed = true;
    for (const Option& option : piece.options) {
      listed = listed && option.need.size() <= tuning::longest_listed_need;
      all.insert(all.end(), option.need.begin(), option.need.end());
    }
    sort_unique(all);
    if (listed && all.size() <= tuning::most_option_variables) {
      add_options(piece, node, piece.options);
    } else {
      for (const Option& option : piece.options) add_options(piece, node, {&option, 1});
    }
    return true;
  }

  void add_link(Index piece, Index seat) {
    const Index most = std::min(network_.nodes[piece].limit, network_.nodes[seat].limit);
    StateTable table{{}, {TableRow()}};
    for (Index sitting = 1; sitting <= most; ++sitting) {
      add_row(table, {{piece, sitting}, {seat, sitting}}, 0);
    }
    add_table(std::move(table));
  }

  void add_options(const Piece& piece, Index node, std::span<const Option> options) {
    const Index limit = network_.nodes[node].limit;
    StateTable table{{}, {TableRow()}};
    for (const Option& option : options) {
      std::vector<Use> uses = uses_of(option.need);
      uses.emplace_back(node, 0);
      for (Index standing = 1; standing <= limit; ++standing) {
        uses.back().second = standing;
        add_row(table, uses, option.cost * (piece.count - (limit - standing) * unit_));
      }
    }
    add_table(std::move(table));
  }

  /// In equal parts, as far as whole numbers allow.
  void share_weights() {
    std::vector<SharedNode> left = network_.nodes;
    for (StateTable& table : network_.tables) {
      for (Field& field : table.fields) {
        SharedNode& node = left[field.node];
        if (node.role != Role::variable) continue;
        field.share = node.price / node.tables;
        node.price -= field.share;
        --node.tables;
        for (TableRow& row : table.rows) row.cost += field.share * field.state_in(row.key);
      }
      network_.constant += table.lower_to_zero();
    }
  }

  const Kernel& kernel_;
  const CountSteps& count_steps_;
  Amount unit_;
  std::size_t rows_ = 0;
  Network network_;
};

}  // namespace

std::optional<Network> network_of(const Kernel& kernel, const CountSteps& count_steps) {
  return Builder(kernel, count_steps).build();
}

}  // namespace mfasp
