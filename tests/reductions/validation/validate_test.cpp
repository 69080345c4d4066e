// The engine, through the public headers and through the program.
#include "mfasp/validate.hpp"

#include <csignal>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "mfasp/mfasp.hpp"
#include "reductions/mkec/mkec_maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/set_cover/set_cover_maps.hpp"
#include "reductions/validation/builders.hpp"
#include "reductions/validation/cases.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

const ValidateOptions up_to_five{.seconds = {}, .up_to = 5, .larger = 0};

/// The empty graph costs 0, so this claim fails exactly where `bad` says.
Builder failing_if(const std::function<bool(const Source&)>& bad) {
  return [=](const Source& source) {
    return Built{Graph(),
                 [wrong = bad(source)](const Fraction&) { return Fraction(wrong ? 1 : 0); }};
  };
}

TEST(Validation, ListsEachSourceOnceUpToIsomorphism) {
  const auto counts = [](const std::string& name, Index largest) {
    Sources shapes;
    std::vector<std::size_t> found;
    for (Index size = 1; size <= largest; ++size)
      found.push_back((shapes = source_problem(name).shapes(shapes, size, {})).size());
    return found;
  };
  // Graphs are OEIS A000088. Set systems are the differences of the bicoloured graphs, A049312 (2,
  // 4, 8, 17, 38, 94, 258, 815), which leaves out isolated elements, less the one without elements.
  EXPECT_EQ(counts("mkec", 8), (std::vector<std::size_t>{1, 2, 4, 11, 34, 156, 1044, 12346}));
  EXPECT_EQ(counts("setcover", 8), (std::vector<std::size_t>{0, 1, 3, 8, 20, 55, 163, 556}));
}

TEST(Validation, TriesTheSmallestSourcesInSeveralNumberings) {
  std::map<Index, std::set<std::string>> seen;
  const auto noting = [&](const Source& source) {
    seen[source.n].insert(to_string(source));
    return false;
  };
  const Validation report =
      validate("mkec", failing_if(noting), {.up_to = 5, .larger = 0, .threads = 1});
  // A graph and its complement have n (n - 1)/2 edges together, and each edge adds a k.
  EXPECT_EQ(seen[3].size(), 8 * 3 / 2U);
  EXPECT_GT(seen[4].size(), 64 * 6 / 2U * 3 / 4);
  EXPECT_EQ(seen[5].size(), 34 * 10 / 2U);
  EXPECT_EQ(report.covered,
            concat(1 + seen[3].size() + seen[4].size() + seen[5].size(),
                   " cases decided, the largest with 5 vertices; tried all 52 graphs with up to 5 "
                   "vertices, every k; 0 larger ones; 0 skipped; 0 open"));

  const auto first_is_isolated = [](const Source& source) {
    return source.n == 6 && !source.edges.empty() && source.edges[0].u > 0;
  };
  EXPECT_FALSE(
      validate("vertex-cover", failing_if(first_is_isolated), {.up_to = 6, .larger = 0}).holds());
}

TEST(Validation, TheSeedFixesTheLargerCases) {
  for (const SourceProblem& problem : source_problems()) {
    const auto listed = [&](std::uint64_t seed) {
      const ValidateOptions options{.up_to = 0, .larger = 500, .seed = seed};
      Cases cases(problem, options, {});
      std::string all;
      while (const auto source = cases.next()) all += to_string(*source);
      return all;
    };
    EXPECT_EQ(listed(4), listed(4));
    EXPECT_NE(listed(4), listed(5));
  }
}

TEST(Validation, ALargeFailureShrinksToALeastOne) {
  const ValidateOptions only_larger{.up_to = 0};
  const auto least = [&](const std::string& problem,
                         const std::function<bool(const Source&)>& bad) {
    const Counterexample wrong =
        validate(problem, failing_if(bad), only_larger).counterexample.value();
    EXPECT_TRUE(wrong.least);
    return to_string(wrong.source);
  };
  EXPECT_EQ(least("mkec", [](const Source& one) { return one.edges.size() > 0; }),
            "2 vertices, edges 0-1, k = 1");
  EXPECT_EQ(least("vertex-cover", [](const Source& one) { return one.n >= 4; }),
            "4 vertices, no edges");
  EXPECT_EQ(least("setcover", [](const Source&) { return true; }), "1 element, sets {0}");
  EXPECT_EQ(least("sat", [](const Source& one) { return one.clauses.size() > 1; }).size(),
            std::string("1 variable, clauses (1) (-1)").size());
}

/// Its optimum is 3,066.5: an element of the Steiner system costs 1, and each of 103 sets 1/2.
Graph hard_graph() {
  return Reduction({SetCover{std::get<SetSystem>(generate("steiner", {{"n", "135"}}).instance),
                             SetCoverVariant::sparse}})
      .graph();
}

TEST(Validation, OpenAndSkippedCasesAreNeverPassed) {
  const Graph hard = hard_graph();
  const Builder some = [&](const Source& source) -> std::optional<Built> {
    if (source.n == 2) return std::nullopt;
    return Built{source.n == 1 ? hard : Graph(),
                 [&source](const Fraction&) { return Fraction(source.n == 1 ? 6133 : 0, 2); }};
  };
  ValidateOptions options{.up_to = 3, .larger = 0, .case_limit = 0.05};
  const Validation report = validate("vertex-cover", some, options);
  EXPECT_EQ(std::tuple(report.cases, report.skipped, report.open), std::tuple(8U, 2U, 1U));
  options.up_to = 2;
  EXPECT_TRUE(contains(error_of([&] { (void)validate("vertex-cover", some, options); }),
                       "no case was decided"));
  EXPECT_TRUE(contains(error_of([&] {
                         (void)validate("vertex-cover", some,
                                        {.time_limit = 0.3, .source = Source{1}});
                       }),
                       "1 open"));
}

TEST(Validation, BoundsDecideAClaimWithoutTheOptimum) {
  const Graph hard = hard_graph();
  const auto judged = [&](const CostRange& claim) {
    const Builder build = [&](const Source&) {
      return Built{.graph = hard, .range = [&](const Fraction&) { return claim; }};
    };
    return validate("vertex-cover", build, {.case_limit = 0.3, .source = Source{1}});
  };
  const Counterexample zero = judged({0, 0}).counterexample.value();
  EXPECT_TRUE(contains(zero.reason, "optimum is at least"));
  EXPECT_EQ(zero.found, Fraction(zero.lower_bound));
  EXPECT_TRUE(contains(judged({9999, {}}).counterexample.value().reason, "not at least 9999"));
  EXPECT_TRUE(judged({1, 9999}).holds());
}

TEST(Validation, ChecksTheMapBackAndItsFactor) {
  const auto checked = [&](const std::function<void(Built&, const Source&)>& change) {
    return validate(
        "mkec",
        [&](const Source& source) {
          Built built = built_from(maps_of(with_source({Mkec()}, source)), 1);
          built.factor = [](const Fraction& f, const Fraction&) { return f * 2; };
          change(built, source);
          return built;
        },
        up_to_five);
  };
  const Validation sound = checked([](Built&, const Source&) {});
  EXPECT_TRUE(sound.holds());
  EXPECT_GT(sound.worst_ratio, Fraction(1));
  const auto kind = [&](const auto& change) { return checked(change).counterexample.value().kind; };
  EXPECT_EQ(kind([](Built& built, const Source&) {
              built.back = [](const auto&) { return Members{0}; };
            }),
            "back");
  EXPECT_EQ(kind([](Built& built, const Source&) {
              built.back = [](const auto&) { return Members{0, 1, 99}; };
            }),
            "back");
  EXPECT_EQ(kind([](Built& built, const Source& source) {
              built.back = [=](const auto&) { return indices(source.n); };
            }),
            "factor");
  // Only a poor stabilizer can refute this one.
  EXPECT_EQ(kind([](Built& built, const Source&) {
              built.factor = [](const auto&, const auto&) { return Fraction(1); };
            }),
            "factor");
}

TEST(Constructions, OfAUserHaveOneGraphInBothForms) {
  Random random(5);
  int built = 0;
  for (int round = 0; round < 1500 && !HasFailure(); ++round) {
    Construction made;
    std::set<Edge> edges;
    bool repeats = false;
    const auto expect_edge = [&](Count u, Count v) {
      repeats |=
          !edges.insert({static_cast<Vertex>(std::min(u, v)), static_cast<Vertex>(std::max(u, v))})
               .second;
    };
    const auto expect_clique = [&](Count first, Count size) {
      for (Count u = first; u < first + size; ++u) {
        for (Count v = first; v < u; ++v) expect_edge(u, v);
      }
    };
    const Range alone = made.independent(random.between(1, 6));
    const Index size = random.between(1, 5);
    const Range cliques = made.cliques(size, random.between(0, 4));
    for (Count at = 0; at < cliques.size; at += size) expect_clique(cliques.first + at, size);
    const Range cycle = made.cycle(random.between(3, 6));
    for (Count at = 0; at < cycle.size; ++at)
      expect_edge(cycle[at].first, cycle[(at + 1) % cycle.size].first);
    const Range all{0, alone.size + cliques.size + cycle.size};
    const auto some = [&](const Range& of) {
      const Count from = random.below(of.size);
      return of.part(from, 1 + random.below(of.size - from));
    };
    for (Index joins = random.between(0, 2); joins > 0; --joins) {
      const Count middle = 1 + random.below(all.size - 1);
      const Range left = some(all.part(0, middle));
      const Range right = some(all.part(middle, all.size - middle));
      made.join(left, right);
      for (Count at = 0; at < left.size * right.size; ++at)
        expect_edge(left.first + at % left.size, right.first + at / left.size);
    }
    const Range hosts = some(all);
    made.tie_cliques(hosts, 3);
    for (Count at = 0; at < hosts.size; ++at) {
      expect_clique(all.size + 3 * at, 3);
      expect_edge(hosts.first + at, all.size + 3 * at);
    }

    if (repeats) {
      EXPECT_TRUE(contains(error_of([&] { (void)made.graph(); }), "the same edge"));
      EXPECT_TRUE(contains(error_of([&] { (void)made.size(); }), "the same edge"));
      continue;
    }
    ++built;
    EXPECT_EQ(made.graph().edges(), std::vector(edges.begin(), edges.end())) << round;
    EXPECT_EQ(expand(made.blocks()), made.graph()) << round;
    EXPECT_EQ(made.size().edges, std::to_string(edges.size()));
    EXPECT_EQ(solve_blocks(made.blocks(1)).cost, solve(made.graph(2)).cost) << round;
  }
  EXPECT_GT(built, 500);
}

TEST(Constructions, NameTheirMisuse) {
  Construction made;
  const Range hubs = made.independent(power_of_ten(12));
  made.join(hubs, made.cliques(3, power_of_ten(13)));
  EXPECT_EQ(made.size().edges, "30000000000030000000000000");
  EXPECT_TRUE(contains(error_of([&] { (void)made.graph(); }), "block form"));
  EXPECT_TRUE(contains(error_of([&] { made.join(hubs, hubs[7]); }), "share vertex 7"));
  EXPECT_TRUE(contains(error_of([&] {
                         made.join(hubs, {power_of_ten(14), 1});
                       }),
                       "no vertices of this"));
  EXPECT_TRUE(contains(error_of([&] { made.cycle(2); }), "from 3"));
  made.tie_cliques(hubs[5], 3);
  EXPECT_TRUE(contains(error_of([&] { made.tie_cliques(hubs[5], 3); }), "at most one"));
  EXPECT_TRUE(contains(error_of([&] { made.independent(1); }), "come after"));
}

using Validate = Scratch;

TEST_F(Validate, TheBuiltInVariantsHoldAndOneCopyIsTooFew) {
  for (const std::string reduction : {"mkec", "mkec --variant sparse", "setcover",
                                      "setcover --variant sparse", "setcover --variant paper"})
    EXPECT_EQ(json("validate --up-to 6 --larger 5 " + reduction)["counterexample"], "null");
  const std::string found = json("validate mkec --copies 1", 1)["counterexample"];
  EXPECT_TRUE(contains(found, R"("k": 1, "expected": 2, "found": 3.5, "least": true)"));
  EXPECT_EQ(json("verify counterexample/graph.col counterexample/solution.json")["cost"], "3.5");
  EXPECT_EQ(exists("counterexample/graph.svg"), find_program("dot").has_value());
  EXPECT_EQ(shell("sh counterexample/replay.sh").status, 1);
  const Finished trip = shell("mfasp roundtrip mkec counterexample/source.col -k 1 --copies 1");
  EXPECT_EQ(trip.status, 1);
  EXPECT_TRUE(contains(trip.error, "not guaranteed"));
  ok("mfasp generate gnm n=6 m=15 -o k6.col");
  refused("mfasp reduce mkec k6.col -k 1 --copies 1 -o no.col", "needs --copies 3");
  refused("mfasp roundtrip densest network.col -k 6 --copies 2", "relies on the formula");
  write("few.spec", "gnm n=6 m=7 k=3 copies=1\n");
  refused("mfasp corpus build few.spec -o few", "needs known optima");
}

TEST_F(Validate, TakesBlockFormAndKeepsPathsAsText) {
  write("build",
        "printf 'mfasp-blocks 1\\nclass 1 1e12 3\\nend\\n' > \"$2\"; test -f \"$1\" && echo 1e12 "
        "1/2");
  const std::string odd = "export TMPDIR=$PWD/'a b;$(touch x)'; mkdir -p \"$TMPDIR\"; ";
  const Finished run =
      shell(odd + "mfasp validate vertex-cover --build 'sh build {source} \"{graph}\"' -o 'o ut'");
  EXPECT_EQ(run.status, 1) << run.error;
  EXPECT_EQ(json("verify 'o ut/graph.blocks' 'o ut/solution.json'")["cost"], "1000000000000");
  EXPECT_EQ(shell("sh 'o ut/replay.sh'").status, 1);
  EXPECT_FALSE(exists("x"));
  EXPECT_EQ(ok(odd + "ls \"$TMPDIR\""), "");
}

TEST_F(Validate, AProgramThatMisbehavesEndsTheRunAndIsNotLeftRunning) {
  const auto expect = [&](const std::string& program, const std::string& cause) {
    const std::string command =
        "mfasp validate mkec --case-limit 1 --build '" + program + " # {graph}'";
    const Finished run = shell(command);
    EXPECT_EQ(run.status, 2) << command;
    EXPECT_TRUE(contains(run.error, cause));
    EXPECT_TRUE(contains(run.error, "2 vertices, edges 1-2, k = 1"));
  };
  expect("echo sorry >&2; kill -SEGV $$", "status 139. Its last words:\n  sorry");
  expect("setsid sleep 99 & echo $! >> left; sleep 99", "did not end within 1.0 s");
  ok("for pid in $(cat left); do ! kill -0 $pid 2>/dev/null || exit 1; done");
  expect("yes", "more than 1 MB");
  expect("echo one two", "printed 'one two'");
  expect("echo 1 2", "wrote no graph");
  expect("echo p edge 2 5 > {graph}; echo 1 2", "wrote a bad graph: {graph}");
  refused("mfasp validate mkec --up-to 3 --larger 1 --build 'echo skip # {graph}'",
          "no case was decided");
  refused("mfasp validate vertex-cover", "--build");
}

TEST_F(Validate, ASignalGivesNoVerdictAndLeavesNoChild) {
  write("build",
        "grep -q 'p edge 3' $1 && { sleep 99 & echo $! > left; kill -$4 $2; wait; }\n"
        "echo p edge 0 0 > $3; echo 0 0");
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT}) {
    const Finished run =
        shell(concat("env --default-signal mfasp validate vertex-cover --threads 1 --json "
                     "--build 'sh build {source} $PPID {graph} ",
                     signal, "'"));
    EXPECT_EQ(run.status, 128 + signal);
    EXPECT_TRUE(contains(run.out, R"("holds": false, "cases": 3, "skipped": 0, "open": 1)"));
    EXPECT_TRUE(contains(run.out, "all 3 graphs with up to 2 vertices"));
    ok("! kill -0 $(cat left) 2>/dev/null");
  }
}

TEST_F(Validate, TheTimeLimitEndsABuildOrAStreamThatHangs) {
  refused("mfasp validate sat --time-limit 0.2 --case-limit 9999 --build 'sleep 9999 # {graph}'",
          "no case was decided");
  refused("mkfifo pipe; mfasp validate mkec --time-limit 0.2 --sources pipe",
          "no case was decided");
}

TEST_F(Validate, TakesOneSideOfAClaim) {
  // A triangle costs 1.
  const auto claiming = [&](const std::string& claim) {
    return "validate sat --up-to 3 --larger 0 -o out --build 'printf \"p edge 3 3\\ne 1 2\\ne 2 "
           "3\\ne 1 3\\n\" "
           "> {graph}; echo \"" +
           claim + "\" # {source}'";
  };
  EXPECT_EQ(json(claiming("<= 1 1"))["holds"], "true");
  EXPECT_EQ(json(claiming(">= 1 -1"))["holds"], "true");
  EXPECT_EQ(json(claiming("<= 0.5 0"), 1)["holds"], "false");
  EXPECT_EQ(json(claiming(">= 1 1/2"), 1)["holds"], "false");
  EXPECT_TRUE(contains(read("out/source.cnf"), "p cnf 1 2\n"));
  EXPECT_EQ(shell("sh out/replay.sh").status, 1);
  refused("mfasp " + claiming("< 1 1"), "'<= b s'");
}

TEST_F(Validate, TakesAStreamOfSources) {
  const std::string all_stable = " --build 'cp {source} {graph}; echo 0 0' -o out";
  write("stable.g6", "A_\nBg\nC~\n");
  const Row report = json("validate vertex-cover --sources - <stable.g6" + all_stable);
  EXPECT_EQ(report["answers"], R"({"1": 2, "3": 1})");
  EXPECT_TRUE(contains(report["covered"], "all 3 given sources"));
  EXPECT_EQ(json("validate mkec --sources stable.g6")["cases"], "9");

  // The complete graph on five vertices shrinks to a triangle.
  write("more.g6", "A_\nD~{\n");
  (void)json("validate vertex-cover --sources more.g6" + all_stable, 1);
  EXPECT_TRUE(contains(read("out/source.col"), "p edge 3 3"));
  write("cut.g6", "A_\nD~\n");
  refused("mfasp validate vertex-cover --sources cut.g6" + all_stable, "cut.g6:2");
}

TEST_F(Validate, InfoNamesThePartsOfTheDecomposition) {
  write("graph.txt", "a b\nb c\nc a\na hub\nhub leaf\nhub twig\nu v\n");
  const Row parts = json("info graph.txt --parts");
  EXPECT_EQ(parts["inessential_vertices"], R"(["a", "b", "c", "leaf", "twig"])");
  EXPECT_EQ(parts["tutte_vertices"], R"(["hub"])");
  EXPECT_EQ(parts["component_vertices"], R"([["a", "b", "c"], ["leaf"], ["twig"]])");
}

}  // namespace
}  // namespace mfasp
