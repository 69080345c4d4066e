// The layout of a graph, and pictures as TikZ.
#include <gtest/gtest.h>

#include <cmath>
#include <string>
#include <vector>

#include "drawing/latex_text.hpp"
#include "drawing/layout.hpp"
#include "mfasp/families.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "tests/basics.hpp"
#include "tests/support.hpp"

namespace mfasp {
namespace {

std::vector<Graph> samples_to_draw() {
  std::vector<Edge> flower;
  for (Vertex v = 1; v < 25; v += 3) {
    flower.insert(flower.end(), {{0, v}, {v, v + 1}, {v, v + 2}, {v + 1, v + 2}});
  }
  std::vector<Graph> graphs{{25, flower}};
  graphs.push_back(
      std::get<Graph>(generate("tight-tutte-ones", {{"k", "5"}, {"r", "2"}}).instance));
  for (const unsigned seed : {1U, 2U, 3U}) {
    graphs.push_back(std::get<Graph>(generate("gallai-edmonds", {{"p", "0.1"}}, seed).instance));
  }
  return graphs;
}

TEST(Layouts, FlattenNoTriangle) {
  for (const Graph& graph : samples_to_draw()) {
    const std::vector<Spot> spots = lay_out(graph);
    for (const auto [u, v] : graph.edges()) {
      for (const Vertex w : graph.neighbours(u)) {
        if (!graph.has_edge(v, w)) continue;
        const Spot base = spots[v] - spots[u];
        const Spot side = spots[w] - spots[u];
        EXPECT_GT(std::abs(base.x * side.y - base.y * side.x) / base.length(), 0.25);
      }
    }
  }
}

TEST(Layouts, KeepVerticesOffEachOtherAndOffTheSubsidies) {
  for (const Graph& graph : samples_to_draw()) {
    const std::vector<Spot> spots = lay_out(graph);
    const std::vector<Spot> labels = place_labels(graph, spots, solve(graph).stabilizer.matching);
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      for (Vertex u = 0; u < v; ++u) EXPECT_GT((spots[u] - spots[v]).length(), 0.99 * least_gap);
      for (const Spot label : labels) EXPECT_GT((label - spots[v]).length(), 0.49 * least_gap);
    }
  }
}

TEST(LatexLabels, KeepAUsersTextAsText) {
  EXPECT_EQ(latex_label("<b>a_b &#38; \\\\end</b><br/>Zoë Ж"),
            "\\textbf{a\\_b \\& $\\backslash$end}\\\\Zoë {[}U+0416{]}");
}

class Tikz : public Scratch {
 protected:
  void draw_all() const {
    write("odd.csv", "from,to\n$a_b^{,50% & #1\n50% & #1,\\input~[Ж]\n\\input~[Ж],$a_b^{\n");
    ok("mfasp solve odd.csv -o s.json; mfasp draw odd.csv s.json -o graph.tex");
    ok("mfasp reduce setcover stations.sets -o r.col; mfasp solve r.col -o r.json");
    ok("mfasp draw r.col.reduction.json r.json -o record.tex");
    ok("mfasp reduce mkec network.col -k 6 -o r.blocks; mfasp draw r.blocks -o blocks.tikz");
  }
};

TEST_F(Tikz, NamesEachNodeOnceAndDrawsEdgesBetweenNames) {
  SKIP_WITHOUT("dot");
  draw_all();
  EXPECT_EQ(ok(R"(grep -cE '^\\node.* \(v[0-2]\) at \([-0-9.]+, [-0-9.]+\)' graph.tex)"), "3\n");
  EXPECT_EQ(ok(R"(grep -cE '^\\draw.* \(v[0-2]\) -- .*\(v[0-2]\);' graph.tex)"), "3\n");
  EXPECT_TRUE(contains(read("graph.tex"), "{+1}"));
}

TEST_F(Tikz, CompilesAloneAndInADocumentWithTheCaptionsOfReproduce) {
  SKIP_WITHOUT("dot");
  SKIP_WITHOUT("pdflatex");
  if (shell("kpsewhich tikz.sty").status != 0) GTEST_SKIP() << "TikZ is not installed";
  draw_all();
  ok("mfasp reproduce --claim theorem-17 --claim setcover-size -o out");
  write(
      "paper.tex",
      R"(\documentclass{article}\usepackage{tikz}\begin{document}\input{graph}\input{blocks.tikz})");
  ok(R"sh(for caption in out/plots/*.txt; do
            printf '\\begin{figure}\\caption{%s}\\end{figure}\n' "$(cat $caption)"
          done >> paper.tex; echo '\end{document}' >> paper.tex)sh");
  ok("for file in paper record; do pdflatex -halt-on-error -interaction=nonstopmode $file; "
     "done");
}

}  // namespace
}  // namespace mfasp
