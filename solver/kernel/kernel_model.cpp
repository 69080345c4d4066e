#include "solver/kernel/kernel_model.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "mfasp/graph.hpp"
#include "solver/exposure.hpp"
#include "solver/kernel/graph_kernel.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/kernel/simplify.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"

namespace mfasp {
namespace {

using Terms = std::vector<Milp::Term>;
using Sense = Milp::Sense;

bool add_as_cover(Milp& milp, const Piece& piece) {
  const Need variables = row_of(piece);
  if (variables.empty()) return false;
  Terms terms;
  for (const Index v : variables) terms.push_back({v, 1});
  milp.require(std::move(terms), Sense::at_least, 1);
  milp.constant += piece.count * piece.options.front().cost;
  return true;
}

/// What the rows over all pieces are made of.
struct PieceTerms {
  /// Each option of each piece.
  Terms options;
  /// For each seat, the pieces that sit there.
  std::vector<Terms> guests;
};

/// Each copy of the piece uses an option or a seat. No more than `most` of them stand.
void add_piece(Milp& milp, const Kernel& kernel, const Piece& piece, Amount most, PieceTerms& all) {
  Terms ways;
  std::map<Index, Terms> needing;
  for (const Option& option : piece.options) {
    const Milp::Term used{milp.continuous('o', option.cost, most), 1};
    ways.push_back(used);
    all.options.push_back(used);
    for (const VariableId v : option.need) needing[v].push_back(used);
  }
  for (auto& [v, terms] : needing) {
    terms.push_back({v, -most});
    milp.require(std::move(terms), Sense::at_most, 0);
  }

  for (const SeatId seat : piece.seats) {
    ways.push_back({milp.continuous('f', 0, std::min(piece.count, kernel.capacity[seat])), 1});
    all.guests[seat].push_back(ways.back());
  }
  milp.require(std::move(ways), Sense::equal, piece.count);
}

/// Models the set I of a component node by node: a for y = 0, b for y = 1.
void add_vertices(Milp& milp, const Quotient& quotient, const GraphKernel& source,
                  std::span<const Vertex> vertices, Index exposed) {
  std::map<Vertex, Index> zero;
  Terms some_zero{{exposed, -1}};
  for (const Vertex v : vertices) {
    const Amount size = quotient.vertices(v);
    zero[v] = milp.binary('a', quotient.clique(v) > 1 ? quotient.clique(v) - 2 : -size);
    if (quotient.barred(v)) milp.require({{zero[v], 1}}, Sense::at_most, 0);
    const Index one = milp.continuous('b', size, 1);
    milp.require({{zero[v], 1}, {one, 1}}, Sense::at_most, 1);
    some_zero.push_back({zero[v], 1});
    for (const VariableId variable : source.need_of(v)) milp.require_order(zero[v], variable);
  }

  for (const auto& [v, column] : zero) {
    for (const Vertex w : quotient.graph.neighbours(v)) {
      if (zero.contains(w)) milp.require_order(column, zero.at(w) + 1);
    }
  }
  milp.require(std::move(some_zero), Sense::at_least, 0);
}

}  // namespace

/// Only S is integer: once it is fixed, the rest is a flow problem.
LaidOutModel laid_out_model_of(const Kernel& kernel, Maximality maximality) {
  LaidOutModel model;
  Milp& milp = model.milp;
  milp.constant = kernel.constant;
  milp.step = kernel.value_step();
  for (const Variable& variable : kernel.variables) milp.binary('s', variable.weight);
  for (const Reward& reward : kernel.rewards) {
    const Index earned = milp.continuous('r', -reward.value, 1);
    for (const VariableId v : reward.need) milp.require_order(earned, v);
  }

  Seating seating(kernel);
  seating.lowest_standing_cost();
  const Amount all_standing = seating.standing_count();
  Amount standing = all_standing;
  PieceTerms all{{}, std::vector<Terms>(kernel.capacity.size())};
  for (const Piece& piece : kernel.pieces) {
    model.first_column.push_back(count_of(milp.columns));
    if (add_as_cover(milp, piece)) {
      standing -= piece.count;
    } else {
      add_piece(milp, kernel, piece, std::min(piece.count, all_standing), all);
    }
  }

  bool full = maximality == Maximality::fill_each_seat;
  for (SeatId seat; seat < all.guests.size(); ++seat) {
    full = full && seating.flow().spare(seat) == 0;
  }
  for (SeatId seat; seat < all.guests.size(); ++seat) {
    milp.require(std::move(all.guests[seat]), full ? Sense::equal : Sense::at_most,
                 kernel.capacity[seat]);
  }
  model.seats_full = full;
  if (!full) milp.require(std::move(all.options), Sense::equal, standing);
  return model;
}

Milp model_of(const Kernel& kernel) {
  return laid_out_model_of(kernel, Maximality::count_the_standing).milp;
}

KernelModel::KernelModel(const Quotient& quotient, Index eager_splits)
    : source_(quotient, log_, Stop(), eager_splits, Stop(), RootOrder::scrambled),
      kernel_(source_.kernel()) {
  const std::vector<PieceId> inexact = source_.inexact_pieces();
  if (inexact.empty()) simplify(kernel_, log_, Stop(), rules_of_the_model());
  for (const PieceId piece : inexact) kernel_.pieces[piece].options = {{0, {}}};

  LaidOutModel model = laid_out_model_of(kernel_, Maximality::count_the_standing);
  milp = std::move(model.milp);
  for (const PieceId piece : inexact) {
    milp.step = 1;
    add_vertices(milp, quotient, source_, quotient.decomposition.components[piece],
                 model.first_column[piece]);
  }
}

Plan KernelModel::plan(const Choice& columns) {
  Choice choice(source_.kernel().variables.size(), 0);
  for (const VariableId v : kernel_.raised) choice[v] = 1;
  for (VariableId v; v < kernel_.variables.size(); ++v) {
    for (const VariableId member : kernel_.variables[v].members) choice[member] = columns[v];
  }
  source_.refine(choice, Stop());
  return source_.plan(choice);
}

}  // namespace mfasp
