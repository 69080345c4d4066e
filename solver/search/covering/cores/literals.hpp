// The statements that the search by cores reasons about. Literal v + 1 says that variable v is in
// the cover. Each further literal says that at least so many of some earlier ones are true, and is
// an output of a totalizer: a binary tree of counters, each of which adds up two smaller ones.
#pragma once

#include <span>
#include <vector>

#include "core/index.hpp"
#include "solver/search/covering/cores/distances.hpp"
#include "solver/search/covering/covering_problem.hpp"

namespace mfasp {

using Literal = int;
using Literals = std::vector<Literal>;

class LiteralTable {
 public:
  struct Counter {
    Index inputs = 1;
    Position position{};
    Index left = no_index;
    Index right = no_index;
    /// For at least 1, 2, ... true inputs. They are made as they are needed.
    Literals outputs{};
    /// At the top of a tree, its inputs, one of which is known to be true.
    Literals core{};
  };
  /// A variable has no counter.
  struct Meaning {
    Position position{};
    Index counter = no_index;
    Index least = 0;
  };

  explicit LiteralTable(const Covering& covering);

  [[nodiscard]] static Literal of_variable(Index v) { return static_cast<Literal>(v + 1); }
  /// Literals are numbered from 0 for tables. A variable has its own number.
  [[nodiscard]] static Index number(Literal literal) { return static_cast<Index>(literal - 1); }
  [[nodiscard]] Index size() const { return count_of(meanings_); }
  [[nodiscard]] const Meaning& meaning(Literal literal) const { return meanings_[number(literal)]; }
  [[nodiscard]] const Counter& counter(Index at) const { return counters_[at]; }
  /// How many literals these count, or are.
  [[nodiscard]] Index breadth(std::span<const Literal> literals) const;
  /// Appends the variables that the literal rests on, some perhaps twice.
  void add_variables(Literal literal, std::vector<Index>& variables) const;

  /// A new totalizer over a core.
  Index count(Literals core);
  /// The output for `least` true inputs, of which there must be so many. 0 for none.
  Literal output(Index counter, Index least);

 private:
  Index add_counter(std::span<Literal> inputs);

  std::vector<Meaning> meanings_;
  std::vector<Counter> counters_;
};

}  // namespace mfasp
