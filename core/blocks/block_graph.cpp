#include "core/blocks/block_graph.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <map>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/fraction.hpp"
#include "core/graph_builder.hpp"
#include "core/index.hpp"
#include "core/size.hpp"
#include "core/text.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {
namespace {

using Item = BlockError::Item;

void check_classes(const std::vector<BlockClass>& classes) {
  Count total = 0;
  for (std::size_t at = 0; at < classes.size(); ++at) {
    const auto [copies, size, pendant] = classes[at];
    const auto refuse = [&](const std::string& why) { throw BlockError(Item::a_class, at, why); };
    if (copies < 1) refuse("a class needs at least one copy");
    if (size < 1 || size % 2 == 0) {
      refuse("a clique must have an odd size, not " + to_string(size) +
             "; an even one is an odd one joined to a single vertex");
    }
    if (pendant < 0 || (pendant > 0 && pendant % 2 == 0)) {
      refuse("a pendant clique must have an odd size, not " + to_string(pendant));
    }
    if (pendant > most_pendant_size) refuse("the pendant is larger than the limit of 1e20");
    if (copies > (most_class_vertices - total) / size) {
      refuse("the classes have more vertices than the limit of 1e15");
    }
    total += copies * size;
  }
}

/// The run of class `one` that holds `member`, among sorted runs that do not overlap.
const BlockJoin* run_holding(const std::vector<BlockJoin>& runs, Index one, Index member) {
  const auto after = std::ranges::upper_bound(runs, BlockJoin{one, member, no_index});
  if (after == runs.begin()) return nullptr;
  const BlockJoin& run = *std::prev(after);
  return run.one == one && run.last >= member ? &run : nullptr;
}

/// Blames the second join that holds all edges between two classes.
[[noreturn]] void refuse_overlap(const std::vector<BlockJoin>& joins, Index a, Index b) {
  const auto holds = [&](const BlockJoin& join) {
    const Index other = join.one == a ? b : a;
    return (join.one == a || join.one == b) && join.first <= other && other <= join.last;
  };
  const auto second = std::find_if(std::ranges::find_if(joins, holds) + 1, joins.end(), holds);
  throw BlockError(Item::a_join, static_cast<std::size_t>(second - joins.begin()),
                   "the join overlaps an earlier one: two of its classes are joined already");
}

/// Two runs overlap if they belong to one class and share a member, or if each holds the class of
/// the other. A sweep over the classes keeps the owners of the runs that hold the current one.
void check_runs(const std::vector<BlockJoin>& runs, const std::vector<BlockJoin>& joins) {
  for (std::size_t at = 1; at < runs.size(); ++at) {
    if (runs[at].one == runs[at - 1].one && runs[at].first <= runs[at - 1].last) {
      refuse_overlap(joins, runs[at].one, runs[at].first);
    }
  }
  std::vector<BlockJoin> by_start = runs;
  std::ranges::sort(by_start, {}, &BlockJoin::first);
  std::map<Index, Index> last_of_owner;
  auto next = by_start.begin();
  for (const BlockJoin& run : runs) {
    for (; next != by_start.end() && next->first <= run.one; ++next) {
      last_of_owner[next->one] = next->last;
    }
    for (auto open = last_of_owner.lower_bound(run.first);
         open != last_of_owner.end() && open->first <= run.last; open = last_of_owner.erase(open)) {
      if (open->second >= run.one) refuse_overlap(joins, run.one, open->first);
    }
  }
}

}  // namespace

BlockError::BlockError(Item kind, std::size_t position, const std::string& why)
    : InputError(concat(kind == Item::a_class ? "class " : "join ", position, ": ", why)),
      item(kind),
      index(position),
      fault(why) {}

BlockGraph::BlockGraph(std::vector<BlockClass> classes, const std::vector<BlockJoin>& joins)
    : classes_(std::move(classes)) {
  check_classes(classes_);
  GraphBuilder builder;
  for (std::size_t at = 0; at < joins.size(); ++at) {
    const auto [one, first, last] = joins[at];
    const auto refuse = [&](const std::string& why) { throw BlockError(Item::a_join, at, why); };
    if (std::max(one, last) >= classes_.size()) {
      refuse(concat("a class is out of range (there are ", classes_.size(), ')'));
    }
    if (first > last) refuse("the run ends before it starts");
    if (first <= one && one <= last) refuse("a class cannot be joined to itself");
    if (first == last) {
      builder.add(one, first);
    } else {
      runs_.push_back(joins[at]);
    }
  }
  pairs_ = builder.build(count_of(classes_));
  if (pairs_.edge_count() < builder.entries()) {
    std::vector<Edge> ends;
    for (const auto [one, first, last] : joins) {
      if (first == last) ends.push_back({std::min(one, first), std::max(one, first)});
    }
    std::ranges::sort(ends);
    const Edge twice = *std::ranges::adjacent_find(ends);
    refuse_overlap(joins, twice.u, twice.v);
  }
  std::ranges::sort(runs_);
  check_runs(runs_, joins);
  for (const BlockJoin& run : runs_) {
    const auto row = pairs_.neighbours(run.one);
    const auto member = std::ranges::lower_bound(row, run.first);
    if (member != row.end() && *member <= run.last) refuse_overlap(joins, run.one, *member);
  }
}

bool BlockGraph::joined(std::uint32_t a, std::uint32_t b) const {
  return pairs_.has_edge(a, b) || run_holding(runs_, a, b) != nullptr ||
         run_holding(runs_, b, a) != nullptr;
}

ExactSize BlockGraph::size() const {
  std::vector<Amount> sizes;
  for (const BlockClass& one : classes_) sizes.push_back(static_cast<Amount>(one.vertices()));
  const std::vector<Amount> around = neighbour_sums(*this, sizes);
  Tally vertices;
  Tally edges;
  Wide degrees = 0;
  for (Index at = 0; at < classes_.size(); ++at) {
    const Count pendant = classes_[at].pendant;
    degrees += sizes[at] * (around[at] + classes_[at].size - 1);
    vertices.add(sizes[at], 1 + pendant);
    if (pendant == 0) continue;
    edges.add(sizes[at]);
    edges.add(sizes[at], pendant, pendant / 2);
  }
  edges.add(degrees / 2);
  return {vertices.digits(), edges.digits()};
}

std::vector<Amount> neighbour_sums(const BlockGraph& graph, const std::vector<Amount>& value) {
  const Index count = count_of(graph.classes());
  std::vector<Amount> before(count + 1, 0);
  std::partial_sum(value.begin(), value.begin() + count, before.begin() + 1);
  std::vector<Amount> sums(count, 0);
  std::vector<Amount> change(count + 1, 0);
  for (const auto [one, first, last] : graph.runs()) {
    sums[one] += before[last + 1] - before[first];
    change[first] += value[one];
    change[last + 1] -= value[one];
  }
  Amount from_runs = 0;
  for (Index at = 0; at < count; ++at) {
    sums[at] += from_runs += change[at];
    for (const Index other : graph.pairs().neighbours(at)) sums[at] += value[other];
  }
  return sums;
}

Half BlockStabilizer::cost() const {
  constexpr Wide most = 2 * power_of_ten(18);
  Wide total = 0;
  Wide weight = 0;
  for (const BlockLink& link : links) {
    if (link.c == Half{0}) continue;
    const bool fits = link.edges <= most && link.edges >= -most;
    const Wide term = fits ? link.edges * link.c.halves : most + 1;
    total += term;
    weight += term < 0 ? -term : term;
    if (weight > most) throw InputError("the solution costs more than the limit of 1e18");
  }
  return {static_cast<Amount>(total)};
}

}  // namespace mfasp
