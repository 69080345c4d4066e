#include "core/formula.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {
namespace {

Literal literal_of(Index set) {
  const auto variable = static_cast<Literal>(set / 2 + 1);
  return set % 2 == 0 ? variable : -variable;
}

std::string element_name(Index element, Index variables) {
  return element < variables ? concat("variable-", element + 1)
                             : concat("clause-", element - variables + 1);
}

}  // namespace

SetSystem set_system_of(const Formula& formula) {
  SetSystem system{formula.variables, {}};
  std::vector<std::string> names;
  for (Index set = 0; set < 2 * formula.variables; ++set) {
    system.sets.push_back({set / 2});
    names.push_back(concat(literal_of(set)));
  }
  system.set_names = Names(std::exchange(names, {}));
  for (const std::vector<Literal>& clause : formula.clauses) {
    for (const Literal literal : clause) {
      std::vector<Element>& set = system.sets[set_of(literal)];
      if (set.back() != system.element_count) set.push_back(system.element_count);
    }
    ++system.element_count;
  }
  for (Index at = 0; at < system.element_count; ++at) {
    names.push_back(element_name(at, formula.variables));
  }
  system.element_names = Names(std::move(names));
  return system;
}

std::optional<Formula> formula_of(const SetSystem& system) {
  Formula formula{count_of(system.sets) / 2, {}};
  if (system.sets.empty() || system.sets.size() % 2 == 1 ||
      system.element_count < formula.variables) {
    return {};
  }
  for (Index at = 0; at < system.element_count; ++at) {
    if (system.element_names[at] != element_name(at, formula.variables)) return {};
  }
  formula.clauses.resize(system.element_count - formula.variables);
  for (Index set = 0; set < system.sets.size(); ++set) {
    if (system.set_names[set] != concat(literal_of(set))) return {};
    for (const Element element : system.sets[set]) {
      if (element >= formula.variables) {
        formula.clauses[element - formula.variables].push_back(literal_of(set));
      }
    }
  }
  return set_system_of(formula).sets == system.sets ? std::optional(formula) : std::nullopt;
}

std::optional<std::vector<Literal>> assignment_of(const Formula& formula, std::vector<Index> sets) {
  std::ranges::sort(sets);
  if (sets.size() != formula.variables) return {};
  std::vector<Literal> assignment;
  for (const Index set : sets) {
    if (set / 2 != assignment.size()) return {};
    assignment.push_back(literal_of(set));
  }
  const auto holds = [&](Literal literal) { return assignment[set_of(literal) / 2] == literal; };
  for (const std::vector<Literal>& clause : formula.clauses) {
    if (std::ranges::none_of(clause, holds)) return {};
  }
  return assignment;
}

std::string cnf_text(const Formula& formula) {
  std::string text = concat("p cnf ", formula.variables, ' ', formula.clauses.size(), '\n');
  for (const std::vector<Literal>& clause : formula.clauses) {
    for (const Literal literal : clause) text += concat(literal, ' ');
    text += "0\n";
  }
  return text;
}

}  // namespace mfasp
