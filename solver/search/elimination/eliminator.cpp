#include "solver/search/elimination/eliminator.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "solver/search/elimination/join.hpp"
#include "solver/search/elimination/network.hpp"
#include "solver/search/elimination/table.hpp"

namespace mfasp {

Eliminator::Eliminator(Network network, EliminationLimits limits, CountSteps count_steps)
    : network_(std::move(network)),
      limits_(limits),
      joiner_(network_, std::move(count_steps)),
      absorbed_by_(indices(network_.tables.size())) {
  Lists nodes;
  for (StateTable& table : network_.tables) {
    for (const Field& field : table.fields) nodes.add(field.node);
    nodes.close();
    std::ranges::sort(table.rows, {}, &TableRow::cost);
    rows_ += table.rows.size();
  }
  first_tables_ = nodes.transposed(count_of(network_.nodes));
}

Index Eliminator::table_now(Index first_table) {
  Index at = first_table;
  while (absorbed_by_[at] != at) {
    absorbed_by_[at] = absorbed_by_[absorbed_by_[at]];
    at = absorbed_by_[at];
  }
  return at;
}

Eliminator::Step Eliminator::eliminate(Index node) {
  if (network_.nodes[node].tables == 0) return Step::done;

  bucket_.clear();
  for (const Index table : first_tables_[node]) bucket_.push_back(table_now(table));
  sort_unique(bucket_);
  ensure(bucket_.size() == network_.nodes[node].tables, "a node knows how many tables it has");
  std::ranges::stable_sort(bucket_, std::greater<>(),
                           [&](Index at) { return network_.tables[at].rows.size(); });

  // A lone table is joined with one that has no node and a single row.
  Step step = bucket_.size() == 1 ? absorb(bucket_[0], {{}, {TableRow()}}) : Step::done;
  for (std::size_t at = 1; at < bucket_.size() && step == Step::done; ++at) {
    absorbed_by_[bucket_[at]] = bucket_[0];
    rows_ -= network_.tables[bucket_[at]].rows.size();
    step = absorb(bucket_[0], std::exchange(network_.tables[bucket_[at]], {}));
  }
  return step;
}

Eliminator::Step Eliminator::absorb(Index first, StateTable second) {
  StateTable& table = network_.tables[first];
  std::optional<Joined> joined =
      joiner_.join(table, second, {limits_.ceiling - network_.constant, limits_.rows});
  if (!joined) return Step::too_wide;
  if (joined->lost != unreachable) lost_ = std::min(lost_, network_.constant + joined->lost);
  if (joined->table.rows.empty()) {
    network_.constant = unreachable;
    return Step::no_rows;
  }

  for (const Field& field : table.fields) --network_.nodes[field.node].tables;
  for (const Field& field : second.fields) --network_.nodes[field.node].tables;
  rows_ -= table.rows.size();
  table = std::move(joined->table);
  rows_ += table.rows.size();
  for (const Field& field : table.fields) ++network_.nodes[field.node].tables;
  network_.constant += table.lower_to_zero();

  const std::size_t bytes = rows_ * sizeof(TableRow) + network_.trail.bytes();
  return bytes > limits_.bytes ? Step::no_room : Step::done;
}

Amount Eliminator::bound() const { return std::min(network_.constant, lost_); }

Network Eliminator::release() {
  for (const StateTable& table : network_.tables) {
    if (!table.fields.empty() || table.rows.empty()) continue;
    network_.chosen = network_.trail.unite(network_.chosen, table.rows[0].chosen);
  }
  std::erase_if(network_.tables, [](const StateTable& table) { return table.fields.empty(); });
  return std::move(network_);
}

}  // namespace mfasp
