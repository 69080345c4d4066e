#include "solver/search/linear/relaxation.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/search/linear/dual_bound.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

constexpr double largest_multiplier = 0x1p40;
constexpr Amount largest_number = 1 << 20;
constexpr std::size_t most_entries = 1 << 24;

}  // namespace

bool Relaxation::takes(const Milp& model) {
  std::size_t entries = model.columns.size() + model.rows.size();
  Amount largest = 0;
  for (const Milp::Column& column : model.columns) largest = std::max(largest, column.upper);
  for (const Milp::Row& row : model.rows) {
    entries += row.terms.size();
    largest = std::max(largest, std::abs(row.bound) / largest_number);
    for (const Milp::Term& term : row.terms) largest = std::max(largest, std::abs(term.factor));
  }
  return largest <= largest_number && entries <= most_entries;
}

Relaxation::Relaxation(const Milp& model) : model_(&model) {
  std::vector<std::vector<Side::Entry>> by_column(model.columns.size());
  for (const auto& [terms, sense, side] : model.rows) {
    std::vector<Side::Entry> line;
    for (const auto [column, factor] : terms) {
      line.push_back({column, -static_cast<float>(factor)});
      by_column[column].push_back({count_of(rows_.lines), static_cast<float>(factor)});
    }
    const double low = sense == Milp::Sense::at_least ? 0 : -largest_multiplier;
    const double high = sense == Milp::Sense::at_most ? 0 : largest_multiplier;
    rows_.add(static_cast<double>(side), low, high, line);
  }

  for (std::size_t at = 0; at < by_column.size(); ++at) {
    const auto cost = static_cast<double>(model.columns[at].cost);
    columns_.add(-cost, 0, static_cast<double>(model.columns[at].upper), by_column[at]);
    balance += std::abs(cost) / static_cast<double>(by_column.size());
  }
}

void Relaxation::Side::add(double own, double low, double high, const std::vector<Entry>& line) {
  double size = 0;
  for (const Entry& entry : line) size += std::abs(entry.factor);
  entries.insert(entries.end(), line.begin(), line.end());
  lines.push_back({own, low, high, 1 / std::max(size, 1.0), entries.size()});
  for (auto* values : {&point, &stepped, &mirrored, &start}) values->push_back(0);
}

void Relaxation::Side::step(const std::vector<double>& others, double length, double pull) {
  for (std::size_t at = 0, entry = 0; at < lines.size(); ++at) {
    const Line& line = lines[at];
    double slope = line.own;
    for (; entry < line.end; ++entry) slope += entries[entry].factor * others[entries[entry].other];
    stepped[at] = std::min(std::max(point[at] + length * line.pace * slope, line.low), line.high);
    mirrored[at] = 2 * stepped[at] - point[at];
    point[at] = mirrored[at] + pull * (start[at] - mirrored[at]);
  }
}

void Relaxation::Side::restart() {
  double squares = 0;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    squares += (stepped[at] - start[at]) * (stepped[at] - start[at]) / lines[at].pace;
  }
  distance = std::sqrt(squares);
  start = stepped;
  point = stepped;
}

void Relaxation::improve(std::size_t steps, Worker& worker) {
  for (std::size_t step = 0; step < steps; ++step) {
    const double pull = 1 / static_cast<double>(step + 2);
    columns_.step(rows_.point, 1 / balance, pull);
    rows_.step(columns_.mirrored, balance, pull);
    worker.step(2 * rows_.entries.size() + columns_.lines.size());
  }
  columns_.restart();
  rows_.restart();
}

void Relaxation::rebalance() {
  constexpr double standstill = 1e-9;
  if (std::min(columns_.distance, rows_.distance) > standstill) {
    balance = std::sqrt(balance * rows_.distance / columns_.distance);
  }
}

DualBound Relaxation::bound() const { return dual_bound(*model_, ranges_of(*model_), rows_.point); }

}  // namespace mfasp
