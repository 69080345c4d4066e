#include "reductions/validation/problems/sat.hpp"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/formula.hpp"
#include "core/index.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/front_door/detect/separators.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/front_door/wrong_kind.hpp"
#include "io/sets/cnf.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/oracles.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/formulas.hpp"

namespace mfasp {
namespace {

using Clause = std::vector<Literal>;

std::optional<Fraction> optimum(const Source& source, const Stop& stop) {
  return oracle::false_clauses({source.n, source.clauses}, stop);
}

void allow_degenerate(SourceProblem& problem) {
  problem.shapes = all_shapes;
  problem.largest_listed = 7;
  problem.larger = any_formula;
}

/// The variables after it move down by one.
void remove_variable(Clause& clause, Literal gone) {
  std::erase_if(clause, [&](Literal literal) { return std::abs(literal) == gone; });
  for (Literal& literal : clause) {
    if (literal > gone) --literal;
    if (literal < -gone) ++literal;
  }
}

/// Without a variable, a clause or a literal. A plain formula stays plain.
Sources deletions(const Source& source) {
  const bool keeps_repeats = !is_plain(source);
  Sources all;
  const auto add = [&](Index n, const std::vector<Clause>& clauses) {
    Source smaller{.n = n, .k = source.k};
    for (const Clause& clause : clauses) {
      const bool may_stay = keeps_repeats || std::ranges::count(smaller.clauses, clause) == 0;
      if (may_stay && !clause.empty()) smaller.clauses.push_back(clause);
    }
    if (!smaller.clauses.empty()) all.push_back(std::move(smaller));
  };

  for (Literal gone = 1; std::cmp_less_equal(gone, source.n); ++gone) {
    std::vector<Clause> clauses = source.clauses;
    for (Clause& clause : clauses) remove_variable(clause, gone);
    add(source.n - 1, clauses);
  }
  for (Index at = 0; at < source.clauses.size(); ++at) {
    std::vector<Clause> clauses = source.clauses;
    clauses[at].clear();
    add(source.n, clauses);
    for (Index gone = 0; gone < source.clauses[at].size(); ++gone) {
      clauses[at] = source.clauses[at];
      clauses[at].erase(clauses[at].begin() + gone);
      add(source.n, clauses);
    }
  }
  return all;
}

Source checked(const Source& source) {
  if (source.clauses.empty()) throw InputError("a formula needs at least one clause");
  for (const Clause& clause : source.clauses) {
    const auto is_foreign = [&](Amount literal) {
      return literal == 0 || std::abs(literal) > source.n;
    };
    if (clause.empty() || std::ranges::any_of(clause, is_foreign)) {
      throw InputError(concat("a clause needs literals v or -v, with v from 1 to ", source.n));
    }
  }
  return source;
}

std::optional<std::string> fault(const Source& source, const std::vector<Index>& truths) {
  if (truths.empty() || (truths.front() > 0 && truths.back() <= source.n)) return std::nullopt;
  return concat("the variables are numbered from 1 to ", source.n);
}

std::optional<Fraction> value(const Source& source, const std::vector<Index>& truths) {
  const auto holds = [&](Literal literal) {
    return std::ranges::binary_search(truths, set_of(literal) / 2 + 1) == (literal > 0);
  };
  return std::ranges::count_if(
      source.clauses, [&](const Clause& clause) { return std::ranges::none_of(clause, holds); });
}

void write(const std::string& path, const Source& source) {
  write_file(path, cnf_text({source.n, source.clauses}));
}

/// As a set system, a formula would lose its repeated literals.
std::optional<Formula> formula_in(Input& input, const std::string& format) {
  if (!format.empty() && format != "cnf") return formula_of(read_sets(input, format));

  refuse_table_options(input, "cnf");
  blank_out_separators(input);
  return read_formula(input);
}

Source read(Input& input, const std::string& format) {
  const std::optional<Formula> formula = formula_in(input, format);
  if (!formula || formula->clauses.empty()) input.fail("there is no formula with a clause here");
  return {.n = formula->variables, .clauses = formula->clauses};
}

}  // namespace

SourceProblem sat_problem() {
  return {.name = "sat",
          .shapes = plain_shapes,
          .largest_listed = 8,
          .largest_repeated = 4,
          .shape_name = "formula",
          .size_name = "variables and clauses",
          .larger = plain_formula,
          .allow_degenerate = allow_degenerate,
          .deletions = deletions,
          .checked = checked,
          .optimum = optimum,
          .fault = fault,
          .value = value,
          .extension = "cnf",
          .write = write,
          .read = read};
}

}  // namespace mfasp
