#include <gtest/gtest.h>

#include <optional>

#include "core/index.hpp"
#include "core/random.hpp"
#include "experiments/samples.hpp"
#include "generators/set_cover/forced_sets.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "reductions/maps.hpp"
#include "reductions/mkec/mkec_source.hpp"
#include "reductions/set_cover/set_cover_maps.hpp"
#include "reductions/set_cover/set_cover_source.hpp"
#include "reductions/source_search.hpp"
#include "reductions/validation/oracles.hpp"

namespace mfasp {
namespace {

TEST(SourceSolvers, AgreeWithBruteForceWithoutCbc) {
  Random random(15);
  for (int round = 0; round < 400 && !HasFailure(); ++round) {
    const Mkec problem = samples::mkec(random, 13);
    const SourceOptimum spanning =
        mkec_search(problem.source.graph, static_cast<Index>(problem.k)).run({.engine = nullptr});
    EXPECT_EQ(spanning.lower_bound, oracle::mkec(problem.source.graph, problem.k)) << round;
    const SetSystem system = samples::set_system(random, 20, 13, round % 3 == 0 ? 1 : 2);
    const SourceOptimum cover =
        set_cover_search(sets_of_elements(system), count_of(system.sets)).run({.engine = nullptr});
    EXPECT_EQ(cover.lower_bound, oracle::set_cover(system)) << round;
    EXPECT_EQ(maps_of(SetCover{system}).fault(cover.members), std::nullopt);
    EXPECT_TRUE(spanning.proof() == Proof::exact && cover.proof() == Proof::exact);
  }
}

}  // namespace
}  // namespace mfasp
