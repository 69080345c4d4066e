#include "experiments/claims/findings/figures.hpp"

#include <string>

#include "core/ensure.hpp"
#include "core/shell.hpp"
#include "core/solution.hpp"
#include "core/text.hpp"
#include "drawing/construction_picture.hpp"
#include "drawing/graphviz.hpp"
#include "drawing/marks.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/report/page.hpp"
#include "io/bytes/output.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "reductions/reduced_graph.hpp"

namespace mfasp {
namespace {

struct DrawnReduction {
  /// In the paper.
  int number;
  Recipe recipe;
  std::string about;
};

DrawnReduction figure_1() {
  const NamedGraph path{Graph(3, {{0, 1}, {1, 2}}), Names({"u", "v", "w"})};
  return {1,
          {Mkec{path, 1, MkecVariant::paper}},
          "From Minimum k-Edge Coverage. Each vertex has copies, and each edge a triangle. The k "
          "exposed triangles cost 1 each, and force y = 1 on all copies of their edges' ends."};
}

DrawnReduction figure_2() {
  const SetSystem sets{
      3, {{0, 1}, {1, 2}, {0, 1, 2}}, Names({"S1", "S2", "S3"}), Names({"x1", "x2", "x3"})};
  return {2,
          {SetCover{sets, SetCoverVariant::paper}},
          "From Set Cover. Each set has copies, and each element a cycle with a vertex for each of "
          "its sets, and a dummy if that makes it odd. Exposing a vertex of each cycle costs 1, "
          "and forces y = 1 on all copies of that vertex's set."};
}

}  // namespace

void add_figure(PaperFigure figure, const std::string& folder, Page& page) {
  const auto [number, recipe, about] = figure == PaperFigure::mkec ? figure_1() : figure_2();
  page.heading(concat("The paper's Figure ", number));
  if (!find_program("dot")) {
    page.paragraph("Not drawn: the figures need Graphviz.");
    return;
  }

  const ReducedGraph reduced(recipe);
  const SolveResult best = solve(reduced.graph().listed(), {.threads = 1});
  ensure(best.optimal, "the graph of a figure is solved exactly");
  const Marks marks(reduced, solution_of(best.stabilizer));
  const std::string source = reduction_picture(recipe, reduced.maps(), marks);

  const std::string name = concat("figure-", number);
  make_directory(folder + "/plots");
  for (const char* format : {"dot", "svg", "pdf", "tex"}) {
    write_file(concat(folder, "/plots/", name, '.', format), render(source, format));
  }
  const std::string caption =
      concat(about, " This optimal stabilizer has cost ", to_string(best.cost), '.');
  write_file(concat(folder, "/plots/", name, ".txt"), caption + '\n');
  page.picture(render(source, "svg"), name, caption);
}

}  // namespace mfasp
