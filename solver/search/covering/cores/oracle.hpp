// The only calls into CaDiCaL. An oracle learns of a literal when it is first asked about it, with
// the clauses that define it and the rows whose variables it then knows. So one that is asked about
// a small part of a covering stays small. Fewer clauses can hide a core, but never make one.
#pragma once

#include <functional>
#include <memory>

#include "solver/search/covering/cores/literals.hpp"
#include "solver/search/covering/covering_problem.hpp"

namespace mfasp {

class Oracle {
 public:
  enum class Answer { yes, no, unknown };
  static constexpr int no_limit = -1;

  virtual ~Oracle() = default;

  /// Whether all of these can be false; `unknown` if a limit comes first.
  virtual Answer can_be_false(const Literals& literals, int conflicts = no_limit,
                              int decisions = no_limit) = 0;
  /// After `no`: those of the literals that the refutation used.
  [[nodiscard]] virtual Literals used(Literals literals) = 0;
  /// After `yes`, of a literal that it knows.
  [[nodiscard]] virtual bool is_true(Literal literal) = 0;
  /// Makes the literal known.
  virtual void learn_of(Literal literal) = 0;
  virtual void make_false(Literal literal) = 0;
};

/// It refers to its arguments, and answers `unknown` once `give_up` holds. Null without CaDiCaL.
[[nodiscard]] std::unique_ptr<Oracle> new_oracle(const Covering& covering, LiteralTable& table,
                                                 const std::function<bool()>& give_up);

}  // namespace mfasp
