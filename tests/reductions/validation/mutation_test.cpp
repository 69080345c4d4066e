// Single changes to the two constructions and their formulas. Validation must catch each that
// changes an optimum, and the paper's own algorithm must confirm its counterexample.
#include <gtest/gtest.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <ostream>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "generators/set_cover/forced_sets.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/problem.hpp"

namespace mfasp {
namespace {

/// The numbers of both constructions, as the sound ones have them.
struct Gadget {
  Count more_copies = 0;
  Count more_base = 0;
  Count more_slope = 0;
  Count edge_clique = 3;
  Count universal_clique = 3;
  Count more_universal = 0;
  Count tied_clique = 0;
  Count more_cycle = 0;
  /// Which join to leave out, counted from the first or, if negative, from the last.
  std::optional<Amount> dropped{};
  /// How many copies each join misses.
  Count missed = 0;
  bool ties = true;
  bool dummy_joined = true;
};

Built finished(Construction made, const Gadget& gadget, Count base, Count copies) {
  if (gadget.dropped) {
    made.joins.erase((*gadget.dropped < 0 ? made.joins.end() : made.joins.begin()) +
                     *gadget.dropped);
  }
  return {made.graph(), [=](const Fraction& x) {
            return x * (copies + gadget.more_slope) / 2 + (base + gadget.more_base);
          }};
}

std::optional<Built> mkec(const Source& source, const Gadget& gadget) {
  Count q = source.k;
  for (Vertex v = 0; v < source.n; ++v) q = std::max<Count>(q, graph_of(source).degree(v));
  const Count t = q + gadget.more_copies;
  const Count spare = t * source.n + source.k - std::ssize(source.edges) + gadget.more_universal;
  if (t <= gadget.missed || spare < 1) return std::nullopt;
  Construction made;
  const Range copies = made.independent(t * source.n);
  for (const auto [u, v] : source.edges) {
    const Range clique = made.cliques(gadget.edge_clique);
    for (const Vertex end : {u, v}) made.join(clique, copies.part(t * end, t - gadget.missed));
  }
  made.join(made.cliques(gadget.universal_clique, spare), copies);
  return finished(made, gadget, source.k, q);
}

std::optional<Built> set_cover(const Source& source, const Gadget& gadget) {
  const SetSystem system = system_of(source);
  const Lists sets_with = sets_of_elements(system);
  const Count t = source.n + gadget.more_copies;
  if (t <= gadget.missed || !take_forced_sets(system).forced.empty()) return std::nullopt;
  Construction made;
  const Range copies = made.independent(t * std::ssize(source.sets));
  for (Element element = 0; element < source.n; ++element) {
    const auto sets = sets_with[element];
    const Range cycle = made.cycle((std::ssize(sets) | 1) + gadget.more_cycle);
    for (Index at = 0; at < sets.size(); ++at) {
      made.join(cycle[at], copies.part(t * sets[at], t - gadget.missed));
    }
    if (sets.size() % 2 == 0 && gadget.dummy_joined) made.join(cycle[std::ssize(sets)], copies);
  }
  if (gadget.ties) {
    made.tie_cliques(copies, gadget.tied_clique > 0 ? gadget.tied_clique : 2 * (t / 2) + 5);
  }
  return finished(made, gadget, source.n, source.n);
}

struct Mutant {
  const char* name;
  bool of_mkec;
  Gadget gadget;
  bool changes_an_optimum = true;
};

void PrintTo(const Mutant& mutant, std::ostream* out) { *out << mutant.name; }

const std::vector<Mutant> mutants{
    {"MkecUnchanged", true, {}, false},
    {"MkecOneCopyFewer", true, {.more_copies = -1}},
    {"MkecOffset", true, {.more_base = 1}},
    {"MkecSlope", true, {.more_slope = 1}},
    {"MkecEdgeCliqueOfFive", true, {.edge_clique = 5}},
    {"MkecEdgeCliqueOfFour", true, {.edge_clique = 4}},
    {"MkecUniversalSingletons", true, {.universal_clique = 1}},
    // No optimum exposes a universal clique, so its size does not matter.
    {"MkecUniversalCliqueOfFive", true, {.universal_clique = 5}, false},
    {"MkecOneUniversalMore", true, {.more_universal = 1}},
    {"MkecOneUniversalFewer", true, {.more_universal = -1}},
    {"MkecFirstJoinDropped", true, {.dropped = 0}},
    {"MkecUniversalJoinDropped", true, {.dropped = -1}},
    {"MkecJoinsMissACopy", true, {.missed = 1}},
    {"SetCoverUnchanged", false, {}, false},
    {"SetCoverOneCopyFewer", false, {.more_copies = -1}},
    {"SetCoverOffset", false, {.more_base = -1}},
    {"SetCoverTiedTriangles", false, {.tied_clique = 3}},
    // A larger clique is dearer still.
    {"SetCoverLargerCliques", false, {.tied_clique = 15}, false},
    {"SetCoverEvenCycles", false, {.more_cycle = 1}},
    {"SetCoverLongerCycles", false, {.more_cycle = 2}},
    {"SetCoverFirstJoinDropped", false, {.dropped = 0}},
    {"SetCoverJoinsMissACopy", false, {.missed = 1}},
    {"SetCoverNoTies", false, {.ties = false}},
    {"SetCoverLooseDummies", false, {.dummy_joined = false}}};

using Mutation = testing::TestWithParam<Mutant>;

TEST_P(Mutation, IsCaughtIfItChangesAnOptimum) {
  const Mutant& mutant = GetParam();
  const Validation report =
      validate(mutant.of_mkec ? "mkec" : "setcover",
               [&](const Source& source) {
                 return (mutant.of_mkec ? mkec : set_cover)(source, mutant.gadget);
               },
               {.seconds = {}, .up_to = mutant.of_mkec ? 5 : 8, .larger = 0, .case_seconds = 600});
  ASSERT_EQ(report.holds(), !mutant.changes_an_optimum) << report.covered;
  EXPECT_EQ(report.open, 0U) << "an open case could hide a changed optimum";
  if (const auto& wrong = report.counterexample) {
    EXPECT_EQ(Fraction(solve(std::get<Graph>(wrong->graph), {.algorithm = Algorithm::fpt}).cost),
              wrong->found);
  }
}

INSTANTIATE_TEST_SUITE_P(Of, Mutation, testing::ValuesIn(mutants),
                         testing::PrintToStringParamName());

}  // namespace
}  // namespace mfasp
