// Covering: choose variables of least weight, so that each row holds one of them.
#pragma once

#include "core/lists.hpp"
#include "solver/search/race.hpp"

namespace mfasp {

struct Covering {
  /// No row is empty, and each is in ascending order. Weights are positive. A choice is worth
  /// `constant` plus its weight.
  Covering(Lists all_rows, std::vector<Amount> weights, Amount constant = 0);

  /// A choice is worth base + unit times its weight here.
  Amount base;
  Amount unit = 0;
  std::vector<Amount> weight;
  /// The variables of each row, and the rows of each variable.
  Lists rows;
  Lists columns;

  /// `unreachable` for what is no cover.
  [[nodiscard]] Amount value(const Choice& choice) const;
  [[nodiscard]] Amount value_of(Amount weight_of_cover) const {
    return base + unit * weight_of_cover;
  }
  /// The most that a choice worth less than `limit` can weigh; negative if there is none.
  [[nodiscard]] Amount most_below(Amount limit) const {
    return limit > base ? (limit - base - 1) / unit : -1;
  }
};

/// A cover near `start`, from a few passes of local search. Deterministic.
[[nodiscard]] Incumbent first_cover(const Covering& covering, const Choice& start);
/// All the searches that suit it. They keep it alive.
[[nodiscard]] Racers covering_racers(Covering covering, Goal goal);
/// The textbook model, with a column for each variable.
[[nodiscard]] Milp covering_model(const Covering& covering);

/// Refers to `covering`.
[[nodiscard]] Walker weighting_walker(const Covering& covering, const Choice& start,
                                      std::uint64_t seed);
Ending search_by_prices(const Covering& covering, Goal goal, Lane& lane);
/// The same tree, but it branches on orbits. Gives up at once where there is hardly any symmetry.
Ending search_by_orbits(const Covering& covering, Lane& lane);
/// Gives up at once in a build without CaDiCaL.
Ending search_by_cores(const Covering& covering, Lane& lane);
/// What that search turns to when a large covering proves hard.
Ending search_by_cores_in_windows(const Covering& covering, Lane& lane);
/// Gives up at once unless each row has two variables, and at most 1,024 variables are in rows.
Ending search_by_cliques(const Covering& covering, Lane& lane);

/// `fastest` are AVX2, BMI2 and popcount on a processor that has them, and else `portable`.
enum class Instructions { portable, fastest };
/// A search for one race, in which any number of lanes may share it. It refers to `covering`, which
/// must have at most tuning::most_dense_side rows and as many variables.
[[nodiscard]] Search dense_search(const Covering& covering,
                                  Instructions instructions = Instructions::fastest);

}  // namespace mfasp
