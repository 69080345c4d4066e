#include "reductions/validation/problems/sat.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <optional>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/formula.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/front_door/read_sets.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/oracles.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/isomorphism.hpp"

namespace mfasp {
namespace {

using Clause = std::vector<Literal>;

/// Appends the clause unless it is empty or there already, and says whether it did.
bool add_new(Source& source, const Clause& clause) {
  const bool is_new = !clause.empty() && std::ranges::count(source.clauses, clause) == 0;
  if (is_new) source.clauses.push_back(clause);
  return is_new;
}

/// The clauses come first, each joined to its literals. A literal is joined to its negation, so the
/// graph's isomorphisms are the ways to rename and flip variables.
std::vector<Edge> occurrences(const Source& source) {
  const Index m = count_of(source.clauses);
  std::vector<Edge> edges;
  for (Index v = 0; v < source.n; ++v) edges.push_back({m + 2 * v, m + 2 * v + 1});
  for (Index at = 0; at < m; ++at) {
    for (const Literal literal : source.clauses[at]) edges.push_back({at, m + set_of(literal)});
  }
  return edges;
}

std::vector<Clause> all_clauses(Index variables) {
  std::vector<Clause> all{{}};
  for (Literal v = 1; std::cmp_less_equal(v, variables); ++v) {
    for (const Clause& clause : std::vector(all)) {
      for (const Literal literal : {v, -v}) {
        all.push_back(clause);
        all.back().push_back(literal);
      }
    }
  }
  return all;
}

/// Every formula is a smaller one, or some variables alone, with a clause added.
Sources shapes(const Sources& smaller, Index size, const Stop& stop) {
  Sources starts = smaller;
  starts.push_back({size - 1});
  IsomorphismClasses classes;
  Sources found;
  for (const Source& before : starts) {
    stop.throw_if_requested();
    for (const Clause& clause : all_clauses(before.n)) {
      Source grown = before;
      if (!add_new(grown, clause)) continue;
      if (classes.is_new(size + grown.n, occurrences(grown), count_of(grown.clauses))) {
        found.push_back(std::move(grown));
      }
    }
  }

  std::ranges::stable_sort(found, {}, [](const Source& one) { return occurrences(one).size(); });
  return found;
}

std::optional<Fraction> optimum(const Source& source, const Stop& stop) {
  return oracle::false_clauses({source.n, source.clauses}, stop);
}

Clause random_clause(Random& random, Index n, Index shortest, Index longest) {
  std::vector<Index> variables = random.permutation(n);
  variables.resize(random.between(shortest, std::min(longest, n)));
  std::ranges::sort(variables);

  Clause clause;
  for (const Index v : variables) {
    const auto positive = static_cast<Literal>(v + 1);
    clause.push_back(random.chance(1, 2) ? positive : -positive);
  }
  return clause;
}

/// Random clauses are added until the optimum is a chosen one. For 0 the last is then taken away,
/// so half of the formulas are satisfiable, and those only just.
Source larger(Random& random, Index beyond, const Where& where) {
  Source source{random.between(3, 4 + beyond / 2)};
  const Index wanted = random.pick(std::array{0U, 0U, 0U, 1U, 1U, 2U});
  const auto [shortest, longest] =
      random.pick(std::array<std::pair<Index, Index>, 5>{{{3, 3}, {3, 3}, {2, 2}, {2, 3}, {1, 4}}});

  const Index most_draws = 20 * source.n;
  for (Index draw = 0; draw < most_draws; ++draw) {
    if (!add_new(source, random_clause(random, source.n, shortest, longest))) continue;

    if (where && source.clauses.size() > 1 && !where(source)) source.clauses.pop_back();
    if (optimum(source, {}) < std::max(wanted, 1U)) continue;
    if (wanted == 0) source.clauses.pop_back();
    break;
  }
  return source;
}

/// The variables after it move down by one.
void remove_variable(Clause& clause, Literal gone) {
  std::erase_if(clause, [&](Literal literal) { return std::abs(literal) == gone; });
  for (Literal& literal : clause) {
    if (literal > gone) --literal;
    if (literal < -gone) ++literal;
  }
}

/// Without a variable, a clause or a literal.
Sources deletions(const Source& source) {
  Sources all;
  const auto add = [&](Index n, const std::vector<Clause>& clauses) {
    Source smaller{.n = n, .k = source.k};
    for (const Clause& clause : clauses) add_new(smaller, clause);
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
    for (const Literal gone : source.clauses[at]) {
      clauses[at] = source.clauses[at];
      std::erase(clauses[at], gone);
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

Source read(Input& input, const std::string& format) {
  const auto formula = formula_of(read_sets(input, format.empty() ? "cnf" : format));
  if (!formula || formula->clauses.empty()) input.fail("there is no formula with a clause here");
  return {.n = formula->variables, .clauses = formula->clauses};
}

}  // namespace

SourceProblem sat_problem() {
  return {.name = "sat",
          .shapes = shapes,
          .largest_listed = 8,
          .largest_repeated = 4,
          .shape_name = "formula",
          .size_name = "variables and clauses",
          .larger = larger,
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
