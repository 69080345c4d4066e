// Split. Parts of the kernel that share no variable and no seat are solved apart.
#include "solver/kernel/subkernels.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <vector>

#include "core/ensure.hpp"
#include "core/index.hpp"
#include "solver/kernel/kernel.hpp"

namespace mfasp {

std::vector<Kernel> subkernels_of(const Kernel& kernel) {
  // Nodes: the variables, then the seats, then the pieces.
  const Index first_seat = count_of(kernel.variables);
  const Index first_piece = first_seat + count_of(kernel.capacity);
  const Index node_count = first_piece + count_of(kernel.pieces);
  boost::disjoint_sets_with_storage<> sets(node_count);
  for (const Reward& reward : kernel.rewards) {
    for (const VariableId v : reward.need) sets.union_set<Index>(reward.need[0], v);
  }
  for (PieceId at; at < kernel.pieces.size(); ++at) {
    for (const SeatId seat : kernel.pieces[at].seats) {
      sets.union_set(first_piece + at, first_seat + seat);
    }
    for (const Option& option : kernel.pieces[at].options) {
      for (const VariableId v : option.need) sets.union_set<Index>(first_piece + at, v);
    }
  }

  std::vector<Kernel> subkernels;
  std::vector<Index> subkernel_of(node_count, no_index);
  const auto subkernel = [&](Index node) -> Kernel& {
    Index& number = subkernel_of[sets.find_set(node)];
    if (number == no_index) {
      number = count_of(subkernels);
      subkernels.emplace_back();
    }
    return subkernels[number];
  };

  std::vector<Index> local(first_piece);
  for (VariableId v; v < first_seat; ++v) {
    local[v] = count_of(subkernel(v).variables);
    subkernel(v).variables.push_back(kernel.variables[v]);
  }
  for (Index node = first_seat; node < first_piece; ++node) {
    local[node] = count_of(subkernel(node).capacity);
    subkernel(node).capacity.push_back(kernel.capacity[SeatId(node - first_seat)]);
  }
  for (const Reward& reward : kernel.rewards) {
    ensure(!reward.need.empty(), "rewards that need nothing are in the constant");
    Reward& copy = subkernel(reward.need[0]).rewards.emplace_back(reward);
    for (VariableId& v : copy.need) v = VariableId(local[v]);
  }
  for (PieceId at; at < kernel.pieces.size(); ++at) {
    Piece& piece = subkernel(first_piece + at).pieces.emplace_back(kernel.pieces[at]);
    for (SeatId& seat : piece.seats) seat = SeatId(local[first_seat + seat]);
    if (piece.last_seat < kernel.capacity.size()) {
      piece.last_seat = SeatId(local[first_seat + piece.last_seat]);
    }
    for (Option& option : piece.options) {
      for (VariableId& v : option.need) v = VariableId(local[v]);
    }
  }
  return subkernels;
}

}  // namespace mfasp
