#include "solver/search/elimination/multipliers.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/search/elimination/network.hpp"
#include "solver/search/elimination/table.hpp"
#include "solver/search/linear/relaxation.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

using Role = SharedNode::Role;
using Terms = std::vector<Milp::Term>;

/// What a row pays for each unit of the field's state.
Amount price_of(const Network& network, const Field& field) {
  const SharedNode& node = network.nodes[field.node];
  return node.counts() ? node.price : field.share;
}

/// The relaxation, with the present shares and prices taken out. Its constant is of no interest.
class NetworkModel {
 public:
  explicit NetworkModel(const Network& network)
      : row_of_node(network.nodes.size(), no_index),
        rows_of_variable(network.nodes.size()),
        network_(network),
        column_of_(network.nodes.size(), no_index) {
    for (Index at = 0; at < network.nodes.size(); ++at) {
      const SharedNode& node = network.nodes[at];
      if (node.tables == 0) continue;
      // With room above 1, the shares of a variable come to no more than its weight.
      if (node.role == Role::variable) column_of_[at] = milp.continuous('s', node.price, 2);
      if (node.role == Role::seat) row_of_node[at] = require({}, Milp::Sense::at_most, node.limit);
      if (node.role == Role::piece) row_of_node[at] = require({}, Milp::Sense::equal, node.limit);
    }
    for (const StateTable& table : network.tables) add_table(table);
  }

  Milp milp;
  /// For each seat and piece, the row whose multiplier is its price.
  std::vector<Index> row_of_node;
  /// For each variable, the rows whose multipliers are its shares, in the order of its tables.
  std::vector<std::vector<Index>> rows_of_variable;

 private:
  Index require(Terms terms, Milp::Sense sense, Amount bound) {
    milp.rows.push_back({std::move(terms), sense, bound});
    return count_of(milp.rows) - 1;
  }

  /// A row that draws on no node is what the others leave over, and needs no column.
  void add_table(const StateTable& table) {
    const auto idle = std::ranges::find(table.rows, Key{0}, &TableRow::key);
    const bool has_idle = idle != table.rows.end();
    Terms mix;
    std::vector<Terms> drawing(table.fields.size());
    for (const TableRow& row : table.rows) {
      if (row.key == 0) continue;
      const Index column = milp.continuous('r', row.cost - (has_idle ? idle->cost : 0), 1);
      mix.push_back({column, 1});
      for (std::size_t at = 0; at < table.fields.size(); ++at) {
        const Index state = table.fields[at].state_in(row.key);
        if (state == 0) continue;
        milp.columns[column].cost -= state * price_of(network_, table.fields[at]);
        drawing[at].push_back({column, state});
      }
    }

    if (!has_idle || mix.size() > 1) {
      require(std::move(mix), has_idle ? Milp::Sense::at_most : Milp::Sense::equal, 1);
    }
    for (std::size_t at = 0; at < table.fields.size(); ++at) {
      add_to_node(table.fields[at].node, std::move(drawing[at]));
    }
  }

  void add_to_node(Index node, Terms drawing) {
    if (column_of_[node] != no_index) {
      drawing.push_back({column_of_[node], -1});
      rows_of_variable[node].push_back(require(std::move(drawing), Milp::Sense::at_most, 0));
    } else if (row_of_node[node] != no_index) {
      Terms& terms = milp.rows[row_of_node[node]].terms;
      terms.insert(terms.end(), drawing.begin(), drawing.end());
    }
  }

  const Network& network_;
  std::vector<Index> column_of_;
};

/// The largest price with which no sum over the network can pass an eighth of `unreachable`.
double largest_price(const Network& network) {
  double units = 1;
  for (const SharedNode& node : network.nodes) units += (node.tables + 1.0) * node.limit;
  return static_cast<double>(unreachable) / 8 / units;
}

/// Whole shares that add up to the weight. What the multipliers leave of it is spread evenly.
std::vector<Amount> shares_of(Amount weight, const std::vector<Index>& rows,
                              const Relaxation& relaxation) {
  std::vector<double> wanted;
  double sum = 0;
  for (const Index row : rows) {
    wanted.push_back(std::max(0.0, -relaxation.multiplier(row)));
    sum += wanted.back();
  }

  const auto whole = static_cast<double>(weight);
  const double spare = (whole - sum) / static_cast<double>(rows.size());
  std::vector<Amount> shares;
  Amount left = weight;
  for (const double wish : wanted) {
    const double share = spare >= 0 ? wish + spare : wish * whole / sum;
    shares.push_back(std::clamp<Amount>(std::llround(share), 0, left));
    left -= shares.back();
  }
  shares.back() += left;
  return shares;
}

void apply(Network& network, const NetworkModel& model, const Relaxation& relaxation) {
  const double largest = largest_price(network);
  std::vector<SharedNode> nodes = network.nodes;
  std::vector<std::vector<Amount>> shares(nodes.size());
  for (Index at = 0; at < nodes.size(); ++at) {
    SharedNode& node = nodes[at];
    if (!model.rows_of_variable[at].empty()) {
      shares[at] = shares_of(node.price, model.rows_of_variable[at], relaxation);
    } else if (model.row_of_node[at] != no_index) {
      const double least = node.role == Role::seat ? 0 : -largest;
      const double price = -relaxation.multiplier(model.row_of_node[at]);
      node.price = std::llround(std::clamp(price, least, largest));
      network.constant -= (node.price - network.nodes[at].price) * node.limit;
    }
  }

  std::vector<Index> tables_seen(nodes.size(), 0);
  for (StateTable& table : network.tables) {
    for (Field& field : table.fields) {
      Amount change = nodes[field.node].price - network.nodes[field.node].price;
      if (nodes[field.node].role == Role::variable) {
        change = shares[field.node][tables_seen[field.node]] - field.share;
        ++tables_seen[field.node];
        field.share += change;
      }
      for (TableRow& row : table.rows) row.cost += change * field.state_in(row.key);
    }
    network.constant += table.lower_to_zero();
  }
  network.nodes = std::move(nodes);
}

}  // namespace

void reprice(Network& network, Worker& worker) {
  if (network.scale < tuning::finest_table_scale) return;
  const NetworkModel model(network);
  if (!Relaxation::takes(model.milp)) return;

  Relaxation relaxation(model.milp);
  std::size_t steps = tuning::relaxation_steps;
  for (std::size_t round = 0; round < tuning::repricing_rounds; ++round) {
    relaxation.improve(steps, worker);
    relaxation.rebalance();
    steps += steps / 4;
  }
  apply(network, model, relaxation);
}

}  // namespace mfasp
