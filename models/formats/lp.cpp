#include "models/formats/lp.hpp"

#include <array>
#include <cstddef>
#include <cstdlib>
#include <string>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "models/model.hpp"

namespace mfasp {

void write_lp(Output& output, const Model& model) {
  const Milp& milp = model.milp;
  constexpr std::size_t terms_per_line = 8;
  std::size_t on_line = 0;
  const auto term = [&](bool negative, const std::string& magnitude, Index column) {
    ++on_line;
    output.write(concat(on_line % terms_per_line == 0 ? "\n  " : " ", negative ? "- " : "+ ",
                        magnitude, ' ', model.columns[column]));
  };

  output.write("Minimize\n cost:");
  for (Index at = 0; at < milp.columns.size(); ++at) {
    const Amount cost = milp.columns[at].cost;
    term(cost < 0, model.cost_text(std::abs(cost)), at);
  }

  output.write("\nSubject To\n");
  constexpr std::array<const char*, 3> senses{" <= ", " = ", " >= "};
  for (Index at = 0; at < milp.rows.size(); ++at) {
    const Milp::Row& row = milp.rows[at];
    output.write(concat(" c", at + 1, ':'));
    on_line = 0;
    for (const auto& [column, factor] : row.terms) {
      term(factor < 0, std::to_string(std::abs(factor)), column);
    }
    output.write(concat(senses[static_cast<std::size_t>(row.sense)], row.bound, '\n'));
  }

  output.write("Bounds\n");
  for (Index at = 0; at < milp.columns.size(); ++at) {
    output.write(concat(" 0 <= ", model.columns[at], " <= ", milp.columns[at].upper, '\n'));
  }

  output.write("Generals\n");
  for (Index at = 0; at < milp.columns.size(); ++at) {
    if (milp.columns[at].integer) output.write(concat(' ', model.columns[at], '\n'));
  }
  output.write("End\n");
}

}  // namespace mfasp
