// The step of the dynamic program: two tables become one.
//
// Each pair of rows whose states combine gives a row. A node that no third table has is closed: its
// state is checked and paid for, and leaves the key. Of the rows with one key the cheapest stays.
// Three kinds of row are then dropped:
//
// - A row that costs more than the slack, since no other term of a solution is negative.
// - A row that another beats. Needing one variable or one place less is never worse, and needing
//   one variable more is no worse if the row is cheaper by the rest of that variable's weight.
// - The dearest rows, if there are too many. That alone can lose an optimum, so it is reported.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "solver/search/elimination/network.hpp"
#include "solver/search/elimination/table.hpp"

namespace mfasp {

struct JoinLimits {
  Amount slack = unreachable;
  std::size_t rows = 0;
};

struct Joined {
  StateTable table;
  /// A row that was dropped for lack of room costs at least this.
  Amount lost = unreachable;
};

class Joiner {
 public:
  /// It reads the network's nodes and adds to its trail, but leaves its tables to the caller.
  Joiner(Network& network, CountSteps count_steps);

  /// The rows of both must be in ascending order of cost, and so are the result's. Nothing if the
  /// nodes do not fit one key. It is quicker with the larger table first.
  [[nodiscard]] std::optional<Joined> join(const StateTable& first, const StateTable& second,
                                           JoinLimits limits);

 private:
  struct Candidate {
    Key key;
    Amount cost;
    Index first;
    Index second;
  };

  bool lay_out(const StateTable& first, const StateTable& second);
  void classify(const Field& field, bool closes);
  void move_keys(const StateTable& second);
  void combine_rows(const StateTable& first);
  [[nodiscard]] bool combine(Key a, Key b, Candidate& row) const;
  void insert(const Candidate& row);
  [[nodiscard]] Index& slot_of(Key key);
  void rehash(std::size_t rows);
  void keep_cheapest();
  [[nodiscard]] bool beaten(const Candidate& row);
  void drop_beaten();
  [[nodiscard]] std::vector<TableRow> rows_with_trails(const StateTable& first);

  Network& network_;
  CountSteps count_steps_;
  JoinLimits limits_;
  Amount lost_ = unreachable;

  /// The fields of both tables. The first table's stay where they are.
  StateTable all_;
  /// The second table's rows, with keys for those fields.
  std::vector<TableRow> second_rows_;
  struct Masks {
    /// The counts up to 1, and the longer ones with their spare bits.
    Key single = 0, counts = 0, spare = 0;
    /// Added to the longer counts, it carries into the spare bit of any that is past its limit.
    Key headroom = 0;
    /// The `used` bits of long needs, and the variables that both tables have.
    Key used = 0, common = 0;
    /// The nodes that close, the pieces among them, and the states that those must have.
    Key closing = 0, pieces = 0, served = 0;
  } masks_;
  /// By the position of a common variable, the shares of the first and the second table.
  std::array<std::array<Amount, key_bits>, 2> shares_{};
  std::vector<Field> closing_seats_, closing_variables_, rivalled_;

  std::vector<Candidate> candidates_;
  /// A hash table of positions in `candidates_`.
  std::vector<Index> slots_;
  int hash_shift_ = 0;
};

}  // namespace mfasp
