// A child takes one column, is bounded, and if it stays open gets its branches and a matrix of its
// own. Nearly all of the search's time is spent below Brancher::branch(). All of that must be
// inlined into this file, which alone is compiled with -O3.
#include "solver/search/covering/dense/brancher.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <span>
#include <vector>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "solver/search/covering/covering_problem.hpp"
#include "solver/search/covering/dense/bit_matrix.hpp"
#include "solver/search/covering/dense/branching.hpp"
#include "solver/search/covering/dense/dense_bound.hpp"
#include "solver/search/covering/dense/dense_search.hpp"
#include "solver/search/covering/dense/fixed_point.hpp"
#include "solver/search/covering/dense/instructions.hpp"
#include "solver/search/covering/dense/node.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

static_assert(top_multiplier(tuning::most_dense_side) >= multiplier_one, "a row has a multiplier");
static_assert(tuning::most_dense_side < std::numeric_limits<std::int16_t>::max(),
              "the columns of a row are counted in 16 bits");

/// What it costs to make a node, in the steps that the race counts.
constexpr std::size_t packed_cells_per_step = 5;

/// The node above the root has a column for each variable, and an empty one to branch on.
std::size_t most_padded_columns(const Covering& covering) {
  return rounded_up(covering.weight.size() + 1, block_columns);
}

template <typename Processor>
class Brancher : public DenseBrancher {
 public:
  explicit Brancher(const Covering& covering)
      : covering_(covering),
        heaviest_(std::ranges::max(covering.weight)),
        format_(most_padded_columns(covering), std::ranges::min(covering.weight)),
        open_rows_(rounded_up(covering.rows.size(), word_rows) / word_rows),
        bound_(covering.rows.size(), most_padded_columns(covering), format_),
        branching_(covering.rows.size(), format_) {}

  [[nodiscard]] DenseNode above_root() const override {
    DenseNode node;
    Lists columns;
    columns.close();
    node.variables = {no_index};
    node.reciprocals = {0};
    for (Index v = 0; v < covering_.weight.size(); ++v) {
      columns.add_list(covering_.columns[v]);
      node.variables.push_back(v);
      node.reciprocals.push_back(format_.reciprocal(covering_.weight[v]));
    }

    const Index rows = covering_.rows.size();
    node.matrix = BitMatrix(rows, columns);
    node.ends = {columns.size()};
    node.multipliers.assign(rows, top_multiplier(rows));
    pad(node);
    return node;
  }

  ChildState branch(const DenseNode& parent, Index at, Amount most, DenseNode& node,
                    std::size_t& steps) override {
    const Index v = parent.variables[at];
    node.paid = parent.paid + (v == no_index ? 0 : covering_.weight[v]);
    if (node.paid > most) return ChildState::closed;

    const Index rows = parent.matrix.rows_without(at, open_rows_.data());
    const DenseChild child = child_of(parent, at, most - node.paid);
    if (rows > 0 && bound_.closes(child, steps)) return ChildState::closed;

    node.taken = parent.taken;
    if (v != no_index) node.taken.push_back(v);
    if (rows == 0) return ChildState::cover;

    steps += std::size_t{child.columns.end} * parent.matrix.rows() / packed_cells_per_step;
    branching_.choose(child, bound_.best(), node.ends);
    pack(child, rows, node);
    if constexpr (slow_checks) check(node);
    return ChildState::open;
  }

 private:
  /// The budget is cut to what the columns can use up, which keeps its products small.
  [[nodiscard]] DenseChild child_of(const DenseNode& parent, Index at, Amount budget) const {
    const Amount most_columns = std::min<Amount>(budget / format_.lightest(), parent.ends[at]);
    return {.parent = parent,
            .weights = covering_.weight,
            .open_rows = {open_rows_.data(), parent.matrix.words()},
            .columns = {at + 1, parent.ends[at]},
            .budget = static_cast<Amount>(std::min<Wide>(budget, Wide{most_columns} * heaviest_)),
            .most_columns = most_columns};
  }

  /// Gives the node the child's open rows, and the columns that branching has kept.
  void pack(const DenseChild& child, Index rows, DenseNode& node) const {
    const DenseNode& parent = child.parent;
    const std::span<const Index> columns = branching_.columns();
    node.matrix.assign_part<Processor>(parent.matrix, child.open_rows.data(), rows, columns);

    node.multipliers.resize(rows);
    const Multiplier* const best = bound_.best().multipliers.data();
    Multiplier* next = node.multipliers.data();
    for_each_row(child.open_rows, [&](Index row) { *next++ = best[row]; });

    node.variables.resize(columns.size());
    node.reciprocals.resize(columns.size());
    for (std::size_t at = 0; at < columns.size(); ++at) {
      node.variables[at] = parent.variables[columns[at]];
      node.reciprocals[at] = parent.reciprocals[columns[at]];
    }
    pad(node);
  }

  static void pad(DenseNode& node) {
    node.multipliers.resize(node.matrix.words() * word_rows, 0);
    node.reciprocals.resize(node.matrix.padded_columns(), 0);
  }

  /// Builds the node's matrix again, from the covering and the variables that are taken.
  void check(const DenseNode& node) const {
    std::vector<Index> number(covering_.rows.size(), 0);
    for (const Index v : node.taken) {
      for (const Index row : covering_.columns[v]) number[row] = no_index;
    }
    Index rows = 0;
    for (Index& one : number) {
      if (one != no_index) one = rows++;
    }
    ensure(rows == node.matrix.rows(), "a node has the rows that its variables leave open");

    for (Index at = 0; at < node.variables.size(); ++at) {
      std::vector<Index> expected;
      for (const Index row : covering_.columns[node.variables[at]]) {
        if (number[row] != no_index) expected.push_back(number[row]);
      }
      std::vector<Index> found;
      for_each_row({node.matrix.column(at), node.matrix.words()},
                   [&](Index row) { found.push_back(row); });
      ensure(found == expected, "a column has the open rows of its variable");
    }
  }

  const Covering& covering_;
  Amount heaviest_;
  KeyFormat format_;
  /// Those of the child at hand.
  std::vector<Word> open_rows_;
  DenseBound<Processor> bound_;
  DenseBranching branching_;
};

#ifdef MFASP_AVX2
/// All that it calls is compiled into it once more, for the newer instructions.
struct Avx2Brancher final : Brancher<Avx2Instructions> {
  using Brancher::Brancher;
  [[MFASP_AVX2, gnu::flatten]] ChildState branch(const DenseNode& parent, Index at, Amount most,
                                                 DenseNode& node, std::size_t& steps) override {
    return Brancher::branch(parent, at, most, node, steps);
  }
};
#endif

}  // namespace

std::unique_ptr<DenseBrancher> dense_brancher(const Covering& covering,
                                              [[maybe_unused]] Instructions instructions) {
  const Index side = std::max(covering.rows.size(), count_of(covering.weight));
  ensure(covering.rows.size() > 0 && side <= tuning::most_dense_side,
         "the dense search gets a covering of a size that its numbers can hold");

#ifdef MFASP_AVX2
  if (instructions == Instructions::fastest && Avx2Instructions::available()) {
    return std::make_unique<Avx2Brancher>(covering);
  }
#endif
  return std::make_unique<Brancher<PortableInstructions>>(covering);
}

}  // namespace mfasp
