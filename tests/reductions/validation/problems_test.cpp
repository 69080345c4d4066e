// Formulas as sources, and source and target problems of the caller's own.
#include <gtest/gtest.h>

#include <algorithm>
#include <any>
#include <cmath>
#include <cstddef>
#include <map>
#include <numeric>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/mfasp.hpp"
#include "reductions/validation/cases.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/list.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using Clauses = std::set<std::set<int>>;

/// The least of all its images under renaming and flipping.
Clauses canonical(const Clauses& clauses, Index n) {
  Clauses least = clauses;
  std::vector<int> name(n);
  std::iota(name.begin(), name.end(), 1);
  do {
    for (unsigned flips = 0; flips < 1U << n; ++flips) {
      Clauses image;
      for (const std::set<int>& clause : clauses) {
        std::set<int> mapped;
        for (const int literal : clause) {
          const auto v = static_cast<Index>(std::abs(literal) - 1);
          mapped.insert((literal > 0) == ((flips >> v & 1) == 0) ? name[v] : -name[v]);
        }
        image.insert(mapped);
      }
      least = std::min(least, image);
    }
  } while (std::ranges::next_permutation(name).found);
  return least;
}

/// All classes with one clause more.
std::set<Clauses> extended(const std::set<Clauses>& classes, Index n) {
  std::set<Clauses> found;
  for (int code = 1; code < std::pow(3, n); ++code) {
    std::set<int> clause;
    for (int v = 1, rest = code; rest > 0; ++v, rest /= 3) {
      if (rest % 3 > 0) clause.insert(rest % 3 == 1 ? v : -v);
    }
    for (Clauses clauses : classes) {
      if (clauses.insert(clause).second) found.insert(canonical(clauses, n));
    }
  }
  return found;
}

TEST(Formulas, AreListedOnceUpToRenamingAndFlipping) {
  std::map<std::pair<Index, std::size_t>, std::size_t> listed;
  Sources shapes;
  for (Index size = 1; size <= 6; ++size) {
    shapes = source_problem("sat").shapes(shapes, size, {});
    for (const Source& shape : shapes) ++listed[{shape.n, shape.clauses.size()}];
  }
  for (Index n = 1; n <= 3; ++n) {
    std::set<Clauses> classes{Clauses()};
    for (std::size_t m = 1; n + m <= 6; ++m) {
      EXPECT_EQ((listed[{n, m}]), (classes = extended(classes, n)).size()) << n << ' ' << m;
    }
  }
}

/// The same for clauses and formulas that are multisets.
std::string canonical_text(const Source& source) {
  std::string least;
  std::vector<int> name(source.n);
  std::iota(name.begin(), name.end(), 1);
  do {
    for (unsigned flips = 0; flips < 1U << source.n; ++flips) {
      Source image = source;
      for (std::vector<int>& clause : image.clauses) {
        for (int& literal : clause) {
          const auto v = static_cast<Index>(std::abs(literal) - 1);
          literal = (literal > 0) == ((flips >> v & 1) == 0) ? name[v] : -name[v];
        }
        std::ranges::sort(clause);
      }
      std::ranges::sort(image.clauses);
      least = least.empty() ? to_string(image) : std::min(least, to_string(image));
    }
  } while (std::ranges::next_permutation(name).found);
  return least;
}

TEST(Formulas, DegenerateOnesAreListedOnceToo) {
  SourceProblem sat = source_problem("sat");
  sat.allow_degenerate(sat);
  Sources shapes;
  for (Index size = 1; size <= 4; ++size) shapes = sat.shapes(shapes, size, {});
  std::multiset<std::string> listed;
  for (const Source& shape : shapes) {
    if (shape.n == 2) listed.insert(canonical_text(shape));
  }

  // All pairs of clauses with one to three literals on two variables. A 0 is no literal.
  std::set<std::vector<int>> clauses;
  for (int code = 0; code < 125; ++code) {
    std::vector<int> clause{code % 5 - 2, code / 5 % 5 - 2, code / 25 - 2};
    std::erase(clause, 0);
    std::ranges::sort(clause);
    if (!clause.empty()) clauses.insert(clause);
  }
  std::set<std::string> all;
  for (const auto& one : clauses) {
    for (const auto& other : clauses) all.insert(canonical_text({.n = 2, .clauses = {one, other}}));
  }
  EXPECT_EQ(listed, std::multiset<std::string>(all.begin(), all.end()));
}

TEST(Formulas, LargerOnesHaveBothAnswersAndTheOptimumOfBruteForce) {
  const SourceProblem& sat = source_problem("sat");
  const ValidateOptions options{.up_to = 0, .larger = 150};
  Cases cases(sat, options, {});
  int satisfiable = 0;
  while (const auto source = cases.next()) {
    std::size_t least = source->clauses.size();
    for (unsigned truths = 0; truths < 1U << source->n; ++truths) {
      const auto holds = [&](int literal) {
        return ((truths >> (std::abs(literal) - 1) & 1) != 0) == (literal > 0);
      };
      std::size_t missed = 0;
      for (const auto& clause : source->clauses) {
        missed += std::ranges::none_of(clause, holds) ? 1U : 0U;
      }
      least = std::min(least, missed);
    }
    EXPECT_EQ(sat.optimum(*source, {}).value().finite(), Fraction(least)) << to_string(*source);
    satisfiable += least == 0 ? 1 : 0;
  }
  EXPECT_GT(satisfiable, 40);
  EXPECT_LT(satisfiable, 110);
}

Fraction most_degree(const Source& source) {
  Index most = 0;
  for (Vertex v = 0; v < source.n; ++v) most = std::max(most, graph_of(source).degree(v));
  return most;
}

TEST(OwnProblems, AClassHoldsForLargerSourcesAndWhileShrinking) {
  const auto in_class = [](const Source& source) {
    return most_degree(source) <= 3 && source.edges.size() >= source.n;
  };
  const Builder build = [&](const Source& source) {
    EXPECT_TRUE(in_class(source)) << to_string(source);
    return Built{.cost = [](const Fraction& x) { return x; }, .target = [] { return Fraction(2); }};
  };
  const Counterexample wrong =
      validate(CustomProblem{.optimum = most_degree}, build, {.up_to = 0, .where = in_class})
          .counterexample.value();
  EXPECT_TRUE(wrong.least);
  EXPECT_FALSE(wrong.has_graph);
  EXPECT_EQ(wrong.source.edges.size(), wrong.source.n);
  EXPECT_GE(wrong.original.n, 9U);
}

TEST(OwnProblems, AMapBackIsCheckedByTheirValueAndDirection) {
  // Choose a vertex of the greatest degree.
  CustomProblem problem{.optimum = most_degree,
                        .value = [](const Source& source,
                                    const std::vector<Index>& chosen) -> std::optional<Fraction> {
                          if (chosen.size() != 1) return std::nullopt;
                          return graph_of(source).degree(chosen[0]);
                        },
                        .maximize = true};
  const auto kind = [&](const std::vector<Index>& chosen, std::optional<Fraction> factor) {
    const Builder build = [&](const Source&) {
      return Built{Graph(), [](const Fraction&) { return Fraction(0); },
                   [&](const auto&) { return chosen; },
                   [&](const auto&, const auto&) { return factor; }};
    };
    const auto wrong = validate(problem, build, {.up_to = 4, .larger = 0}).counterexample;
    return wrong ? wrong->kind : "";
  };
  EXPECT_EQ(kind({0}, {}), "");
  EXPECT_EQ(kind({}, {}), "back");
  EXPECT_EQ(kind({0}, 2), "factor");
  problem.maximize = false;
  EXPECT_EQ(kind({0}, {}), "back");
}

TEST(OwnProblems, TheSolutionsOfAnotherTargetAreMappedBack) {
  // A cover maps back to itself, and one that is twice as large to all vertices.
  const auto validated = [](const Fraction& factor) {
    const Builder build = [&](const Source& source) {
      return Built{.cost = [](const Fraction& x) { return x; },
                   .factor = [&](const Fraction&, const Fraction&) { return factor; },
                   .target = [] { return Fraction(1); },
                   .solutions =
                       [n = source.n] {
                         return std::vector<TargetSolution>{{1, std::vector<Index>{0}},
                                                            {2, indices(n), 'b'}};
                       }};
    };
    return validate("vertex-cover", build, {.source = Source{3, {{0, 1}, {0, 2}}}});
  };
  EXPECT_EQ(validated(3).worst_f, Fraction(2));
  const Counterexample wrong = validated(2).counterexample.value();
  EXPECT_EQ(wrong.found, Fraction(3));
  EXPECT_EQ(std::any_cast<char>(wrong.target_solution), 'b');
}

TEST(ASource, IsTakenWhereverAGraphIs) {
  EXPECT_EQ(solve(Source{4, {{0, 1}, {0, 2}, {1, 2}}}).cost, Half{2});
  EXPECT_TRUE(contains(error_of([] { (void)solve(Source{.n = 1, .sets = {{0}}}); }), "no graph"));
}

using OwnFiles = Scratch;

TEST_F(OwnFiles, ADegenerateCounterexampleReplaysWithItsRepeatedLiteral) {
  write("slip.sh", R"(echo 'p edge 1 0' > $2; grep -qE '^(-?1) \1 ' $1 && echo 1 0 || echo 0 0)");
  const std::string command =
      "validate sat --build 'sh slip.sh {source} {graph}' --up-to 2 "
      "--larger 0 -o out";
  EXPECT_EQ(json(command)["holds"], "true");
  EXPECT_EQ(json(command + " --degenerate", 1)["holds"], "false");
  EXPECT_EQ(shell("sh out/replay.sh").status, 1);
  refused("mfasp validate mkec --degenerate", "only formulas");
}

TEST_F(OwnFiles, AVerdictSaysThatCasesAreOpen) {
  ok("mfasp generate steiner n=135 -o s.hgr; mfasp reduce setcover s.hgr --variant sparse -o "
     "h.col");
  write("mine.sh",
        "if grep -q 'p edge 1 ' $1; then cp h.col $2; echo 3066.5 0; "
        "else cp $1 $2; echo 0 0; fi");
  EXPECT_TRUE(contains(ok("mfasp validate vertex-cover --build 'sh mine.sh {source} {graph}' "
                          "--up-to 2 --larger 0 --case-limit 1"),
                       "holds in 2 cases, but a time limit left 1 case open"));
}

TEST_F(OwnFiles, SourcesOfAnyTypeShrinkByTheirOwnRule) {
  const auto number = [](int n) { return Source{.own = n, .text = std::to_string(n)}; };
  const auto held = [](const Source& source) { return std::any_cast<int>(source.own); };
  const CustomProblem problem{
      .sources = "own",
      .optimum = [&](const Source& source) { return Fraction(held(source)); },
      .smaller = [&](const Source& source) { return std::vector{number(held(source) - 1)}; }};
  const Builder build = [&](const Source& source) {
    return Built{.range = [](const Fraction&) { return CostRange{.high = 6}; },
                 .target = [&] { return Fraction(held(source)); }};
  };
  int last = 0;
  const Validation report =
      validate(problem, build, {.sources = [&] { return std::optional(number(last += 5)); }});
  EXPECT_EQ(report.answers, (std::map<Fraction, std::size_t>{{5, 1}, {10, 1}}));
  save(problem, report.counterexample.value(), path("out"));
  EXPECT_EQ(read("out/source.txt"), "7\n");
  EXPECT_EQ(shell("sh out/replay.sh").status, 2) << "without a reader it must give no verdict";
}

TEST_F(OwnFiles, ACounterexampleKeepsTheLabelsOfItsGroups) {
  Construction made;
  const Range hub = made.independent(1, "hub");
  made.join(hub, made.cliques(3, 2, "petal"));
  const Builder build = [&](const Source&) {
    return Built{.graph = made.graph(7),
                 .cost = [](const Fraction&) { return Fraction(0); },
                 .names = labels_of(made, false, 7)};
  };
  save("sat", validate("sat", build).counterexample.value(), path("out"));
  EXPECT_TRUE(contains(json("info out/named-graph.graphml --parts")["tutte_vertices"], "hub "));
  const NamedGraph named = read_graph(path("out/named-graph.graphml"));
  for (Vertex v = 0; v < 7; ++v) {
    EXPECT_EQ(named.names[v].starts_with("hub"), named.graph.degree(v) == 6);
  }
  ok("mfasp verify out/named-graph.graphml out/named-solution.json");
  ok("mfasp verify out/graph.col out/solution.json");
  EXPECT_TRUE(contains(read("out/graph.col"), "petal"));
  SKIP_WITHOUT("dot");
  EXPECT_TRUE(contains(read("out/graph.svg"), "petal"));
}

}  // namespace
}  // namespace mfasp
