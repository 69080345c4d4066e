// Kernels for the general searches, and running one such search with no help.
#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/random.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/seating.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/race.hpp"
#include "solver/search/worker.hpp"
#include "tests/solver/random_kernels.hpp"

namespace mfasp {

/// Too large for the seatings to be tried one by one, but the tests of the rules vouch for Seating.
inline Amount optimum_of(const Kernel& kernel) {
  Seating seating(kernel);
  Amount best = unreachable;
  Choice choice(kernel.variables.size());
  for (unsigned mask = 0; mask < 1U << choice.size(); ++mask) {
    for (Index v = 0; v < choice.size(); ++v) choice[v] = (mask >> v & 1) != 0 ? 1 : 0;
    best = std::min(best, seating.value(choice));
  }
  return best;
}

struct StreetPlan {
  Index hubs;
  /// Each piece draws its hubs from so many in a row.
  Index reach;
  /// The most copies of a piece, and the largest weight.
  Index copies = 1;
  Amount heaviest = 1;
};

/// As the kernel of a graph: each hub is a variable and a seat, and has two pieces near it. Some of
/// those are rewards too. The linear relaxation of such a kernel is seldom tight.
inline Kernel street_kernel(Random& random, const StreetPlan& plan) {
  Kernel kernel;
  for (VariableId v; v < plan.hubs; ++v) {
    kernel.variables.push_back({1 + random.below(plan.heaviest), {v}});
    kernel.capacity.push_back(random.between(1, plan.copies));
  }

  for (Index at = 0; at < 2 * plan.hubs; ++at) {
    const Index first = std::min(at / 2, plan.hubs - plan.reach);
    Piece piece{random.between(1, plan.copies), {}, {}};
    for (Index options = random.between(1, 3); options > 0; --options) {
      Need need = some_of(random, plan.reach, 1, 3);
      for (VariableId& v : need) v = VariableId(first + v);
      for (const Index v : need) piece.seats.emplace_back(v);
      piece.options.push_back({random.below(2), need});
    }
    sort_unique(piece.seats);
    if (random.chance(1, 4)) kernel.rewards.push_back({1, piece.options.front().need});
    kernel.pieces.push_back(piece);
  }
  return kernel;
}

using KernelSearch = Ending (*)(const Kernel&, Worker&);

/// The search starts from the S of all variables, which is said to be worth `start` if that is
/// given.
inline Incumbent run_alone(const Kernel& kernel, KernelSearch search, Amount start = unreachable) {
  Seating seating(kernel);
  const Choice all(kernel.variables.size(), 1);
  Incumbent best{all, start == unreachable ? seating.value(all) : start};
  const Search alone = [&](Worker& worker) { return search(kernel, worker); };
  race(best, {[&](const Choice& choice) { return seating.value(choice); }, {alone}}, {});
  return best;
}

/// From afar, a search that prunes too much may still stumble on the optimum. From one above, not.
inline void expect_proof(const Kernel& kernel, KernelSearch search, Amount optimum) {
  for (const Amount start : {unreachable, optimum + kernel.value_step()}) {
    const Incumbent best = run_alone(kernel, search, start);
    EXPECT_EQ(best.value, optimum);
    EXPECT_EQ(best.exact_bound, optimum);
  }
}

}  // namespace mfasp
