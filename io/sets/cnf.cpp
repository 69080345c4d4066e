#include "io/sets/cnf.hpp"

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "core/formula.hpp"
#include "core/index.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/limits.hpp"
#include "io/text/input.hpp"
#include "io/text/numeric_lines.hpp"
#include "io/text/words.hpp"
#include "mfasp/error.hpp"
#include "mfasp/set_system.hpp"

namespace mfasp {

Formula read_formula(Input& input) {
  Words words = header_line_of(input, "problem line, 'p cnf VARIABLES CLAUSES'", "p cnf");
  Formula formula{static_cast<Index>(words.count(input, "variables", limits::vertices)), {}};
  const std::uint64_t declared = words.count(input, "clauses", limits::vertices);
  words.finish(input, "the problem line");
  const std::size_t header_line = input.line_number();

  std::vector<Literal> clause;
  std::uint64_t literals = 0;
  while (!words.done() || next_data_line(input, words)) {
    const std::string_view word = words.next();
    const bool negative = word.starts_with('-');
    const auto variable = parse_unsigned(word.substr(negative ? 1 : 0));
    if (!variable) input.fail("literal " + in_quotes(word) + " is not a whole number");
    if (formula.clauses.size() == declared) {
      if (variable == 0U) continue;
      input.fail("there are more clauses than the header's " + with_commas(concat(declared)));
    }
    if (*variable > formula.variables) {
      input.fail(concat("literal ", word, " is out of range (the header declares ",
                        counted(formula.variables, "variable"), ')'));
    }
    if (*variable > 0) {
      clause.push_back(static_cast<Literal>(*variable) * (negative ? -1 : 1));
      ++literals;
    } else if (clause.empty()) {
      input.fail(concat("clause ", formula.clauses.size() + 1, " of ", declared,
                        " is empty or missing, so no set would cover it"));
    } else {
      formula.clauses.push_back(std::exchange(clause, {}));
    }
  }

  if (!clause.empty() && formula.clauses.size() + 1 == declared) {
    formula.clauses.push_back(std::exchange(clause, {}));
    input.note("the last clause has no closing 0; took it to be whole");
  }
  if (formula.clauses.size() < declared) {
    input.fail_truncated(concat("the file ends after ", formula.clauses.size(), " of ",
                                counted(declared, "clause"),
                                clause.empty() ? "" : ", within one that has no closing 0"));
  }
  check_declared(input, header_line, formula.variables, literals, "variables", limits::unused_sets);
  return formula;
}

SetSystem read_cnf(Input& input) { return set_system_of(read_formula(input)); }

void write_cnf(Output& output, const SetSystem& system) {
  const auto formula = formula_of(system);
  if (!formula) {
    throw InputError("this set system comes from no formula, so it cannot be written as CNF")
        .at(output.path());
  }
  output.write(cnf_text(*formula));
}

}  // namespace mfasp
