// Covering. Two rules that Set Cover solvers know as column and row dominance.
//
// A variable u that occurs only as the whole need of options can give way to a variable v of no
// greater weight that offers each of those pieces an option alone, at no greater cost.
//
// A row is a piece without seats whose options cost the same and need one variable each, so S must
// hold one of its variables. A row that has all variables of another is then served for nothing.
#include "solver/kernel/rules/covering.hpp"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"
#include "solver/kernel/ids.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {
namespace {

/// Each variable or row is compared with at most this many others, which keeps the rules linear.
constexpr std::size_t most_rivals = 64;

/// A piece, and what it costs with one variable.
using Offer = std::pair<PieceId, Amount>;

bool serves_all(const std::vector<Offer>& better, const std::vector<Offer>& worse) {
  return better.size() >= worse.size() && std::ranges::all_of(worse, [&](const Offer& offer) {
           const auto found = std::ranges::lower_bound(better, Offer(offer.first, 0));
           return found != better.end() && found->first == offer.first &&
                  found->second <= offer.second;
         });
}

void drop_dominated_variables(Kernel& kernel, const Stop& stop) {
  std::vector<std::vector<Offer>> offers(kernel.variables.size());
  Choice entangled(offers.size(), 0);
  const auto entangle = [&](const Need& need) {
    for (const VariableId v : need) entangled[v] = 1;
  };
  for (const Reward& reward : kernel.rewards) entangle(reward.need);
  for (PieceId at; at < kernel.pieces.size(); ++at) {
    for (const auto& [cost, need] : kernel.pieces[at].options) {
      if (need.size() == 1) offers[need[0]].emplace_back(at, cost);
      if (need.size() > 1) entangle(need);
    }
  }
  for (std::vector<Offer>& list : offers) std::ranges::sort(list);

  Choice kept(offers.size(), 1);
  for (VariableId u; u < offers.size(); ++u) {
    if (entangled[u] != 0 || offers[u].empty()) continue;
    stop.throw_if_requested();
    const auto option_count = [&](const Offer& offer) {
      return kernel.pieces[offer.first].options.size();
    };
    const ById<OptionId, Option>& rivals =
        kernel.pieces[std::ranges::min(offers[u], {}, option_count).first].options;
    for (OptionId at; at < std::min(rivals.size(), most_rivals) && kept[u] != 0; ++at) {
      const VariableId v = rivals[at].need.size() == 1 ? rivals[at].need[0] : u;
      if (v != u && kept[v] != 0 && kernel.variables[v].weight <= kernel.variables[u].weight &&
          serves_all(offers[v], offers[u])) {
        kept[u] = 0;
      }
    }
  }

  for (Piece& piece : kernel.pieces) {
    std::erase_if(piece.options, [&](const Option& option) { return !within(option.need, kept); });
  }
}

void drop_implied_rows(Kernel& kernel, const Stop& stop) {
  Lists rows;
  for (const Piece& piece : kernel.pieces) rows.add_list(row_of(piece));
  const Lists rows_with = rows.transposed(count_of(kernel.variables));
  for (PieceId at; at < rows.size(); ++at) {
    if (rows[at].empty() || kernel.pieces[at].count == 0) continue;
    if (stop.requested()) break;
    const auto others =
        rows_with[std::ranges::min(rows[at], {}, [&](Index v) { return rows_with[v].size(); })];
    for (const Index other : others.first(std::min(others.size(), most_rivals))) {
      if (other == at || !std::ranges::includes(rows[other], rows[at])) continue;
      Piece& implied = kernel.pieces[PieceId(other)];
      kernel.constant += std::exchange(implied.count, 0) * implied.options.front().cost;
    }
  }
  sweep(kernel);
}

}  // namespace

void simplify_covering(Kernel& kernel, const Stop& stop) {
  drop_dominated_variables(kernel, stop);
  drop_implied_rows(kernel, stop);
}

}  // namespace mfasp
