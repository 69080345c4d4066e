#include "models/formats/mps.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "models/model.hpp"

namespace mfasp {
namespace {

std::string padded(std::string text, std::size_t width) {
  text.resize(std::max(width, text.size() + 1), ' ');
  return text;
}

}  // namespace

void write_mps(Output& output, const Model& model) {
  const Milp& milp = model.milp;
  // The fields keep to the columns of fixed MPS and are also parted by blanks, as free MPS wants.
  const auto entry = [&](const char* kind, const std::string& first, const std::string& second,
                         const std::string& value) {
    output.write(concat(padded(kind, 4), padded(first, 10), padded(second, 10), value, '\n'));
  };

  output.write(concat("NAME          ", model.instance, "\nROWS\n N  cost\n"));
  std::vector<std::vector<std::pair<Index, Amount>>> by_column(milp.columns.size());
  for (Index at = 0; at < milp.rows.size(); ++at) {
    output.write(
        concat(' ', "LEG"[static_cast<std::size_t>(milp.rows[at].sense)], "  c", at + 1, '\n'));
    for (const auto& [column, factor] : milp.rows[at].terms) {
      by_column[column].emplace_back(at, factor);
    }
  }

  output.write("COLUMNS\n");
  bool integer = false;
  for (Index at = 0; at <= milp.columns.size(); ++at) {
    if (integer != (at < milp.columns.size() && milp.columns[at].integer)) {
      integer = !integer;
      entry("", "MARKER", "'MARKER'", padded("", 15) + (integer ? "'INTORG'" : "'INTEND'"));
    }
    if (at == milp.columns.size()) break;
    entry("", model.columns[at], "cost", model.cost_text(milp.columns[at].cost));
    for (const auto& [row, factor] : by_column[at]) {
      entry("", model.columns[at], concat('c', row + 1), std::to_string(factor));
    }
  }

  output.write("RHS\n");
  for (Index at = 0; at < milp.rows.size(); ++at) {
    if (milp.rows[at].bound != 0) {
      entry("", "rhs", concat('c', at + 1), std::to_string(milp.rows[at].bound));
    }
  }

  output.write("BOUNDS\n");
  for (Index at = 0; at < milp.columns.size(); ++at) {
    entry(" UP", "bound", model.columns[at], std::to_string(milp.columns[at].upper));
  }
  output.write("ENDATA\n");
}

}  // namespace mfasp
