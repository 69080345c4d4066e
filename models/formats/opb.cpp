#include "models/formats/opb.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <iterator>
#include <string>

#include "core/amount.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "models/model.hpp"

namespace mfasp {
namespace {

void write_inequalities(Output& output, const Model& model, const std::string& further_fields) {
  ensure(model.all_binary(), "OPB has binary columns");
  const Milp& milp = model.milp;
  const auto term = [&](Amount factor, Index column) {
    output.write(concat(factor < 0 ? "" : "+", factor, " x", column + 1, ' '));
  };
  output.write(concat("* #variable= ", milp.columns.size(), " #constraint= ", milp.rows.size(),
                      further_fields, "\n* ", model.title(), "min: "));
  for (Index at = 0; at < milp.columns.size(); ++at) {
    if (milp.columns[at].cost != 0 || milp.columns.size() == 1) term(milp.columns[at].cost, at);
  }
  output.write(";\n");
  for (const Milp::Row& row : milp.rows) {
    const Amount sign = row.sense == Milp::Sense::at_most ? -1 : 1;
    for (const auto [column, factor] : row.terms) term(sign * factor, column);
    output.write(concat(row.sense == Milp::Sense::equal ? "= " : ">= ", sign * row.bound, " ;\n"));
  }
}

}  // namespace

void write_opb(Output& output, const Model& model) { write_inequalities(output, model, ""); }

void write_pb24(Output& output, const Model& model) {
  // The competition asks for the bits of the largest sum of magnitudes in any one line.
  Amount largest = 0;
  for (const Milp::Column& column : model.milp.columns) largest += std::abs(column.cost);
  for (const Milp::Row& row : model.milp.rows) {
    largest = std::max(largest, std::ssize(row.terms) + std::abs(row.bound));
  }
  const auto equations = std::ranges::count(model.milp.rows, Milp::Sense::equal, &Milp::Row::sense);
  const auto bits = std::bit_width(static_cast<std::uint64_t>(largest));
  write_inequalities(output, model, concat(" #equal= ", equations, " intsize= ", bits));
}

}  // namespace mfasp
