#include "models/model.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "core/random.hpp"
#include "core/text.hpp"
#include "mfasp/stabilizer.hpp"

namespace mfasp {
namespace {

/// Seven digits, so that the name fits a field of fixed MPS.
std::string checksum(const Milp& milp) {
  std::uint64_t sum = 0;
  const auto add = [&](Amount value) {
    sum = scramble(sum + static_cast<std::uint64_t>(value) + 1);
  };
  for (const Milp::Column& column : milp.columns) add(column.cost);
  for (const Milp::Row& row : milp.rows) {
    for (const auto [column, factor] : row.terms) add(column * factor);
    add(row.bound);
  }
  return std::to_string(1'000'000 + sum % 9'000'000);
}

}  // namespace

Index Model::binary(std::string column, Amount cost) {
  columns.push_back(std::move(column));
  return milp.binary(columns.back()[0], cost);
}

void Model::close() {
  const bool numbered = columns.size() < milp.columns.size() || divisor > 1;
  const Index constant = milp.binary('k', milp.constant);
  milp.constant = 0;
  milp.require({{constant, 1}}, Milp::Sense::equal, 1);

  if (!numbered) {
    columns.push_back(concat('k', checksum(milp)));
    return;
  }
  for (const Milp::Column& column : milp.columns) {
    columns.push_back(concat(column.kind, columns.size() + 1));
  }
}

bool Model::all_binary() const {
  return divisor == 1 && std::ranges::all_of(milp.columns, [](const Milp::Column& column) {
           return column.integer && column.upper == 1;
         });
}

std::string Model::cost_text(Amount cost) const {
  return cost % divisor == 0 ? std::to_string(cost / divisor) : to_string(Half{cost});
}

std::string Model::title() const {
  return concat("mfasp, ", name, " model ", columns.back(), ", scale ", scale, '\n');
}

}  // namespace mfasp
