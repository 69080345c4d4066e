// Reading our own files, with nothing guessed.
#include "io/graphs/graph_reader.hpp"

#include <gtest/gtest.h>

#include "core/any_graph.hpp"
#include "io/text/input.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/files.hpp"
#include "mfasp/graph.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

using GraphReader = Scratch;

TEST_F(GraphReader, GoesByTheExtension) {
  const NamedGraph named{Graph(3, {{0, 1}, {1, 2}})};
  for (const char* name : {"g.col", "g.col.gz", "g.graph"}) {
    write_graph(path(name), named);
    const AnyGraph read = read_graph_by_extension(path(name));
    EXPECT_EQ(describe(NamedGraph{read.listed(), read.names()}), "1-2 2-3");
  }

  write_graph(path("g.blocks"), named);
  EXPECT_EQ(read_graph_by_extension(path("g.blocks")).blocks().classes().size(), 3U);
  write_graph(path("g.csv"), named);
  EXPECT_TRUE(contains(error_of([&] { (void)read_graph_by_extension(path("g.csv")); }),
                       "g.csv: the extension names no format"));
}

TEST_F(GraphReader, RefusesWhatOnlyTheFrontDoorWouldMend) {
  for (const char* text : {"p,edge,2,1\ne,1,2\n", "\xEF\xBB\xBFp edge 2 1\ne 1 2\n"}) {
    EXPECT_EQ(describe(graph_from(text, "in", "dimacs")), "1-2");
    Input input("in", text);
    EXPECT_TRUE(contains(error_of([&] { (void)read_graph_as(input, "dimacs"); }),
                         "in:1: expected the problem line"));
  }
}

}  // namespace

}  // namespace mfasp
