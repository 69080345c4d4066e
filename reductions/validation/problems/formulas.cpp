#include "reductions/validation/problems/formulas.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <set>
#include <utility>
#include <vector>

#include "core/formula.hpp"
#include "core/index.hpp"
#include "core/random.hpp"
#include "core/stop.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/oracles.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/isomorphism.hpp"

namespace mfasp {
namespace {

/// Its literals ascend by set_of().
using Clause = std::vector<Literal>;

enum class Formulas { plain, all };

constexpr std::size_t longest_listed_degenerate = 3;

bool names_a_variable_twice(const Clause& clause) {
  std::set<Index> variables;
  for (const Literal literal : clause) variables.insert(set_of(literal) / 2);
  return variables.size() < clause.size();
}

/// Appends the clause if such formulas may have it, and says whether it did.
bool add(Source& source, const Clause& clause, Formulas allowed) {
  const bool may = allowed == Formulas::all || std::ranges::count(source.clauses, clause) == 0;
  if (may) source.clauses.push_back(clause);
  return may;
}

std::size_t literal_count(const Source& source) {
  std::size_t count = 0;
  for (const Clause& clause : source.clauses) count += clause.size();
  return count;
}

/// In the graph that stands for a formula, each clause is joined to its literals, and a literal to
/// its negation. So the graph's isomorphisms are the ways to rename and flip variables. A literal
/// that stands again in a clause is a further vertex between the two, coloured like the clauses.
bool is_new(const Source& source, IsomorphismClasses& classes) {
  const Index literals = 2 * source.n;
  Index end = literals + count_of(source.clauses);
  std::vector<Edge> edges;
  for (Index v = 0; v < source.n; ++v) edges.push_back({2 * v, 2 * v + 1});

  for (Index at = 0; at < source.clauses.size(); ++at) {
    Literal previous = 0;
    for (const Literal literal : source.clauses[at]) {
      if (literal == previous) {
        edges.insert(edges.end(), {{literals + at, end}, {end, set_of(literal)}});
        ++end;
      } else {
        edges.push_back({literals + at, set_of(literal)});
      }
      previous = literal;
    }
  }
  return classes.is_new(end, edges, literals);
}

std::vector<Clause> all_clauses(Index variables, Formulas allowed) {
  std::vector<Clause> all{{}};
  for (Literal v = 1; std::cmp_less_equal(v, variables); ++v) {
    for (const Literal literal : {v, -v}) {
      // The list grows meanwhile, so a clause may take the literal several times.
      for (std::size_t at = 0; at < all.size(); ++at) {
        Clause longer = all[at];
        longer.push_back(literal);
        const bool may_repeat =
            allowed == Formulas::all && longer.size() <= longest_listed_degenerate;
        if (may_repeat || !names_a_variable_twice(longer)) all.push_back(longer);
      }
    }
  }
  all.erase(all.begin());
  return all;
}

/// Every formula is a smaller one, or some variables alone, with a clause added.
Sources shapes(const Sources& smaller, Index size, const Stop& stop, Formulas allowed) {
  std::vector<std::vector<Clause>> clauses_on;
  for (Index n = 0; n < size; ++n) clauses_on.push_back(all_clauses(n, allowed));
  Sources starts = smaller;
  starts.push_back({size - 1});

  IsomorphismClasses classes;
  Sources found;
  for (const Source& before : starts) {
    stop.throw_if_requested();
    for (const Clause& clause : clauses_on[before.n]) {
      Source grown = before;
      if (add(grown, clause, allowed) && is_new(grown, classes)) found.push_back(std::move(grown));
    }
  }

  std::ranges::stable_sort(found, {}, [](const Source& one) { return one.n + literal_count(one); });
  return found;
}

/// If any formula is allowed, a quarter of the clauses are old ones, and the others may name a
/// variable again.
Clause random_clause(Random& random, const Source& source, Index shortest, Index longest,
                     Formulas allowed) {
  std::vector<Index> variables = random.permutation(source.n);
  variables.resize(random.between(shortest, std::min(longest, source.n)));
  std::ranges::sort(variables);
  if (allowed == Formulas::all) {
    if (!source.clauses.empty() && random.chance(1, 4)) return random.pick(source.clauses);
    for (Index& v : variables) {
      if (random.chance(1, 4)) v = random.pick(variables);
    }
  }

  Clause clause;
  for (const Index v : variables) {
    const auto positive = static_cast<Literal>(v + 1);
    clause.push_back(random.chance(1, 2) ? positive : -positive);
  }
  std::ranges::sort(clause, {}, set_of);
  return clause;
}

/// Random clauses are added until the optimum is a chosen one. For 0 the last is then taken away,
/// so half of the formulas are satisfiable, and those only just.
DrawnSource larger(Random& random, Index beyond, const Where& where, Formulas allowed) {
  Source source{random.between(3, 4 + beyond / 2)};
  const Index wanted = random.pick(std::array{0U, 0U, 0U, 1U, 1U, 2U});
  const auto [shortest, longest] =
      random.pick(std::array<std::pair<Index, Index>, 5>{{{3, 3}, {3, 3}, {2, 2}, {2, 3}, {1, 4}}});

  const Index most_draws = 20 * source.n;
  for (Index draw = 0; draw < most_draws; ++draw) {
    const Clause clause = random_clause(random, source, shortest, longest, allowed);
    if (!add(source, clause, allowed)) continue;

    if (where && source.clauses.size() > 1 && !where(source)) source.clauses.pop_back();
    if (oracle::false_clauses({source.n, source.clauses}, {}) < std::max(wanted, 1U)) continue;
    if (wanted == 0) source.clauses.pop_back();
    break;
  }
  return {source, is_plain(source) ? "random" : "degenerate"};
}

}  // namespace

bool is_plain(const Source& formula) {
  const std::set<Clause> distinct(formula.clauses.begin(), formula.clauses.end());
  return distinct.size() == formula.clauses.size() &&
         std::ranges::none_of(distinct, names_a_variable_twice);
}

Sources plain_shapes(const Sources& smaller, Index size, const Stop& stop) {
  return shapes(smaller, size, stop, Formulas::plain);
}

Sources all_shapes(const Sources& smaller, Index size, const Stop& stop) {
  return shapes(smaller, size, stop, Formulas::all);
}

DrawnSource plain_formula(Random& random, Index beyond, const Where& where) {
  return larger(random, beyond, where, Formulas::plain);
}

DrawnSource any_formula(Random& random, Index beyond, const Where& where) {
  return larger(random, beyond, where, random.chance(1, 4) ? Formulas::plain : Formulas::all);
}

}  // namespace mfasp
