#include "solver/search/covering/cores/oracle.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "core/index.hpp"
#include "solver/search/covering/cores/literals.hpp"
#include "solver/search/covering/covering_problem.hpp"

#ifdef MFASP_CADICAL
#include <cadical.hpp>
#endif

namespace mfasp {

#ifdef MFASP_CADICAL
namespace {

/// What a SAT solver returns, by the convention of the competitions.
constexpr int satisfiable = 10;
constexpr int unsatisfiable = 20;

class Cadical : public Oracle, CaDiCaL::Terminator {
 public:
  Cadical(const Covering& covering, LiteralTable& table, const std::function<bool()>& give_up)
      : covering_(covering), table_(table), give_up_(give_up) {
    sat_.set("quiet", 1);
    // Later versions would add variables of their own among those that we number.
    sat_.set("factor", 0);
    // Chronological backtracking slows calls that are mostly assumptions.
    sat_.set("chrono", 0);
    sat_.connect_terminator(this);
  }

  Answer can_be_false(const Literals& literals, int conflicts, int decisions) override {
    for (const Literal literal : literals) learn_of(literal);
    for (const Literal literal : literals) sat_.assume(-own(literal));
    sat_.limit("conflicts", conflicts);
    sat_.limit("decisions", decisions);

    const int status = sat_.solve();
    if (status == satisfiable) return Answer::yes;
    if (status == unsatisfiable) return Answer::no;
    return Answer::unknown;
  }

  Literals used(Literals literals) override {
    std::erase_if(literals, [&](Literal literal) { return !sat_.failed(-own(literal)); });
    return literals;
  }

  bool is_true(Literal literal) override { return sat_.val(own(literal)) > 0; }

  void make_false(Literal literal) override { add_clause(std::array{-literal}); }

  void learn_of(Literal literal) override {
    if (own(literal) != 0) return;
    own_.resize(table_.size(), 0);
    ++known_;
    own_[LiteralTable::number(literal)] = known_;
    sat_.freeze(known_);

    if (table_.meaning(literal).counter == no_index) {
      add_rows(literal);
    } else {
      define(literal);
    }
  }

 private:
  bool terminate() override { return give_up_(); }

  /// CaDiCaL's number for a literal, or 0.
  [[nodiscard]] int own(Literal literal) const {
    return LiteralTable::number(literal) < own_.size() ? own_[LiteralTable::number(literal)] : 0;
  }

  /// A negative number is the literal's negation, and 0 is false.
  void add_clause(std::span<const Literal> clause) {
    for (const Literal literal : clause) {
      if (literal != 0) learn_of(std::abs(literal));
    }
    for (const Literal literal : clause) {
      if (literal != 0) sat_.add(literal > 0 ? own(literal) : -own(-literal));
    }
    sat_.add(0);
  }

  void add_rows(Literal literal) {
    const auto own_variable = [&](Index v) { return own(LiteralTable::of_variable(v)); };
    for (const Index row : covering_.columns[LiteralTable::number(literal)]) {
      if (!std::ranges::all_of(covering_.rows[row], own_variable)) continue;
      for (const Index v : covering_.rows[row]) sat_.add(own_variable(v));
      sat_.add(0);
    }
  }

  /// An output is true if its two halves have that many true inputs between them.
  void define(Literal output) {
    const Index sum = table_.meaning(output).least;
    const LiteralTable::Counter& counter = table_.counter(table_.meaning(output).counter);
    const Index first = sum - std::min(sum, table_.counter(counter.right).inputs);
    for (Index part = first; part <= std::min(sum, table_.counter(counter.left).inputs); ++part) {
      add_clause(std::array{-table_.output(counter.left, part),
                            -table_.output(counter.right, sum - part), output});
    }
    if (!counter.core.empty()) add_clause(counter.core);
  }

  const Covering& covering_;
  LiteralTable& table_;
  const std::function<bool()>& give_up_;
  CaDiCaL::Solver sat_;
  std::vector<int> own_;
  int known_ = 0;
};

}  // namespace

std::unique_ptr<Oracle> new_oracle(const Covering& covering, LiteralTable& table,
                                   const std::function<bool()>& give_up) {
  return std::make_unique<Cadical>(covering, table, give_up);
}
#else
std::unique_ptr<Oracle> new_oracle(const Covering& /*covering*/, LiteralTable& /*table*/,
                                   const std::function<bool()>& /*give_up*/) {
  return nullptr;
}
#endif

}  // namespace mfasp
