#include "solver/search/covering/covering.hpp"

namespace mfasp {

std::optional<Covering> as_covering(const Kernel& kernel) {
  if (kernel.pieces.empty() || !kernel.rewards.empty()) return std::nullopt;
  Covering covering;
  covering.base = kernel.constant;
  for (const Piece& piece : kernel.pieces) {
    const Need row = row_of(piece);
    if (row.empty()) return std::nullopt;
    covering.rows.add_list(row);
    covering.base += piece.count * piece.options.front().cost;
  }
  for (const Variable& variable : kernel.variables)
    covering.unit = std::gcd(covering.unit, variable.weight);
  for (const Variable& variable : kernel.variables)
    covering.weight.push_back(variable.weight / covering.unit);
  covering.columns = covering.rows.transposed(count_of(kernel.variables));
  return covering;
}

bool use_covering(const Kernel& kernel, Goal goal, Racers& racers) {
  std::optional<Covering> found = as_covering(kernel);
  if (!found) return false;
  const auto covering = std::make_shared<const Covering>(std::move(*found));
  racers.search = [=](Race& race) { return search_covering(*covering, goal, race); };
  racers.walker = [=](const Choice& start, std::uint64_t seed) {
    return weighting_walker(*covering, start, seed);
  };
  // The bound at the root comes first.
  racers.head_start = 0.3 + 5e-6 * static_cast<double>(covering->rows.total());
  return true;
}

}  // namespace mfasp
