// A refusal keeps its options in its advice, so that a caller can give advice of its own.
#include <gtest/gtest.h>

#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

#include "io/front_door/not_a_graph.hpp"
#include "io/front_door/read_either.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/set_system.hpp"
#include "tests/basics.hpp"
#include "tests/io/containers.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

template <typename Error = InputError>
Error refusal_of(const std::string& text, const std::string& format = {}) {
  try {
    graph_from(text, "in", format);
  } catch (const Error& error) {
    return error;
  }
  throw std::logic_error("this was read: " + text);
}

TEST(Advice, HoldsEveryOptionThatIsOffered) {
  for (const std::string& text : std::vector<std::string>{
           "Lender,Borrower\nann,bob\nbob,eve\n", "3 3\n2 3\n1 3\n1 2\n", "a b\nc\nd e\n",
           "Source,Target\na,b\nc,\n", "#a #b\n", "4 4\n2 3\n1 3\n1 2 4\n", "1 a\n2 b\n#\n1 2\n",
           "# Edges: 1\n# Nodes: 5\na b\n", zip_of({{"a.txt", "a b\n"}, {"b.txt", "c d\n"}}),
           workbook_of({{"Old", {{"a", "b"}}}, {"New", {{"c", "d"}}}})}) {
    const InputError error = refusal_of(text);
    EXPECT_TRUE(error.place().starts_with("in")) << error.what();
    EXPECT_FALSE(contains(error.cause(), "--")) << error.what();
    EXPECT_TRUE(contains(error.advice(), "--"));
  }
}

TEST(Advice, ForASetSystemCanBeReplaced) {
  for (const char* text : {"p hs 2 1\n1 2\n", "set,element\ns,a\n", R"({"sets": [[1, 2]]})"}) {
    EXPECT_EQ(refusal_of<NotAGraph>(text).advice(), "'mfasp roundtrip setcover' takes it");
  }
  EXPECT_EQ(refusal_of<NotAGraph>("c note\np cnf 1 1\n1 0\n", "dimacs").place(), "in:2");

  const InputError in_spec = refusal_of<NotAGraph>("1 3 5 7\n1 4 5 8\n2 3 6 7\n")
                                 .advising_for_sets("add reduction=setcover");
  EXPECT_TRUE(in_spec.advice().starts_with("if this is a set system, add reduction=setcover\n"));
  EXPECT_TRUE(contains(in_spec.advice(), "(--columns 1,2)"));
}

TEST(Advice, ForAFileOfEitherKindCoversBoth) {
  Input graph("in", "p edge 2 1\ne 1 2\n");
  EXPECT_TRUE(std::holds_alternative<NamedGraph>(read_graph_or_sets(graph, "")));
  Input sets("in", "4 2\n1 2 3\n2 3 4\n");
  EXPECT_TRUE(std::holds_alternative<SetSystem>(read_graph_or_sets(sets, "")));

  Input cut("in", "p edge 3 2\ne 1 2\n");
  EXPECT_EQ(
      error_of([&] { (void)read_graph_or_sets(cut, ""); }),
      "as a graph, in:2: the header declares 2 edges, but the file lists 1; as a set system, in:1: "
      "this is a graph (dimacs format), but a set system is wanted; for a graph, is it truncated?");
}

}  // namespace

}  // namespace mfasp
