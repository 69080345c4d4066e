#include "solver/search/cutting/gomory.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/search/linear/dual_bound.hpp"
#include "solver/search/tuning.hpp"

namespace mfasp {
namespace {

/// A number modulo 1, in units of 2^-64. So the arithmetic of unsigned integers is exact for it.
using Residue = std::uint64_t;

/// The cut's right-hand side in z is 1, and at first its factors are in units of 1 / fine_one.
/// At the end they are in units of 1 / coarse_one, which all numbers up to 16 divide.
constexpr Amount coarse_one = 720'720;
constexpr Amount fine_per_coarse = Amount{1} << 36;
constexpr Wide fine_one = Wide{coarse_one} * fine_per_coarse;

/// With the extents of the rows that are used up to this, no sum passes 2^126.
constexpr double largest_extent = 0x1p60;
/// A cut with a larger factor would only make the simplex method unsteady.
constexpr Amount largest_factor = Amount{1} << 28;

/// Smaller multipliers are noise. An f_0 nearer than this to 0 or 1 gives an unsteady cut.
constexpr double noise = 1e-13;
constexpr Residue least_residue = Residue{1} << 57;

Residue residue_of(double number) {
  const double rest = number - std::round(number);
  return static_cast<Residue>(static_cast<Wide>(rest * 0x1p64));
}

/// The divisor is positive.
Wide divided_up(Wide number, Wide divisor) {
  return number / divisor + (number % divisor > 0 ? 1 : 0);
}

/// The factor of a z with this residue, in fine units.
Wide factor_for(Residue own, Residue total) {
  if (own == 0) return 0;
  if (own <= total) return divided_up(own * fine_one, total);
  return divided_up((0 - own) * fine_one, 0 - total);
}

/// The sum of factors times columns is at least the bound, in fine units.
struct FineCut {
  std::vector<Wide> factors;
  Wide bound = fine_one;
};

/// Each factor goes to the nearest coarse unit. The bound falls by the most that this can take
/// from the sum, and is then rounded up, since the sum is whole.
std::optional<Milp::Row> coarsened(const FineCut& cut, std::span<const ValueRange> ranges) {
  Milp::Row row{{}, Milp::Sense::at_least, 0};
  Wide bound = cut.bound;
  for (Index column = 0; column < cut.factors.size(); ++column) {
    const Wide fine = cut.factors[column];
    if (fine == 0) continue;
    const auto [low, high] = ranges[column];
    Wide coarse = divided_up(fine - fine_per_coarse / 2, fine_per_coarse);
    if (low == high || std::max(coarse, -coarse) < tuning::least_cut_factor) coarse = 0;
    if (std::max(coarse, -coarse) > largest_factor) return std::nullopt;

    const Wide taken = fine - coarse * fine_per_coarse;
    bound -= taken * (taken > 0 ? high : low);
    if (coarse != 0) row.terms.push_back({column, static_cast<Amount>(coarse)});
  }

  Amount divisor = 0;
  for (const Milp::Term& term : row.terms) divisor = std::gcd(divisor, term.factor);
  if (divisor == 0) return std::nullopt;
  for (Milp::Term& term : row.terms) term.factor /= divisor;
  bound = divided_up(bound, Wide{fine_per_coarse} * divisor);
  if (std::max(bound, -bound) > unreachable) return std::nullopt;
  row.bound = static_cast<Amount>(bound);
  return row;
}

}  // namespace

std::optional<Milp::Row> gomory_cut(const Milp& model, std::span<const ValueRange> ranges,
                                    std::span<const double> point,
                                    std::span<const double> multipliers) {
  // The equation, in the columns and the slacks.
  std::vector<std::pair<Index, Residue>> used;
  std::vector<Residue> residues(model.columns.size(), 0);
  Residue total = 0;
  double extent = 0;
  for (Index at = 0; at < multipliers.size(); ++at) {
    if (!(std::abs(multipliers[at]) > noise && std::abs(multipliers[at]) < 1 / noise)) continue;
    const Residue multiplier = residue_of(multipliers[at]);
    used.emplace_back(at, multiplier);
    total += multiplier * static_cast<Residue>(model.rows[at].bound);
    for (const auto [column, factor] : model.rows[at].terms) {
      residues[column] += multiplier * static_cast<Residue>(factor);
    }
    extent += extent_of(model, model.rows[at]);
  }
  if (extent > largest_extent) return std::nullopt;

  const auto from_high = [&](Index column) {
    return 2 * point[column] > static_cast<double>(ranges[column].low + ranges[column].high);
  };
  const auto limit_of = [&](Index column) {
    return from_high(column) ? ranges[column].high : ranges[column].low;
  };
  for (Index column = 0; column < residues.size(); ++column) {
    if (residues[column] != 0) total -= residues[column] * static_cast<Residue>(limit_of(column));
  }
  if (std::min(total, 0 - total) < least_residue) return std::nullopt;

  // The cut, with each z replaced by what it stands for.
  FineCut cut{std::vector<Wide>(residues.size(), 0)};
  for (Index column = 0; column < residues.size(); ++column) {
    if (residues[column] == 0) continue;
    const Amount sign = from_high(column) ? -1 : 1;
    cut.factors[column] = sign * factor_for(static_cast<Residue>(sign) * residues[column], total);
    cut.bound += cut.factors[column] * limit_of(column);
  }
  for (const auto& [at, multiplier] : used) {
    const Milp::Row& row = model.rows[at];
    if (row.sense == Milp::Sense::equal) continue;
    // The slack is the row's sum less its bound, times this sign.
    const Amount sign = row.sense == Milp::Sense::at_least ? 1 : -1;
    const Wide factor = sign * factor_for(static_cast<Residue>(-sign) * multiplier, total);
    cut.bound += factor * row.bound;
    for (const Milp::Term& term : row.terms) cut.factors[term.column] += factor * term.factor;
  }
  return coarsened(cut, ranges);
}

}  // namespace mfasp
