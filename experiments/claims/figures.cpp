// The paper's two figures: each construction beside its source, with an optimal stabilizer.
#include "core/shell.hpp"
#include "drawing/construction_picture.hpp"
#include "drawing/graphviz.hpp"
#include "drawing/marks.hpp"
#include "experiments/claims/reproduce.hpp"
#include "io/bytes/output.hpp"

namespace mfasp {
namespace {

void add_figure(Page& page, const std::string& folder, int number, const Recipe& recipe,
                const std::string& about) {
  const Instance instance(recipe);
  const SolveResult best = solve(instance.graph, {.threads = 1});
  ensure(best.optimal, "the graph of a figure is solved exactly");
  const Marks marks(ReducedGraph(recipe), solution_of(best.stabilizer));
  const std::string source = reduction_picture(recipe, instance.maps, marks);
  const std::string caption = concat(about, " This optimal stabilizer has ", marks.account, '.');

  page.heading(concat("The paper's Figure ", number));
  if (!find_program("dot")) return page.paragraph("Not drawn: the figures need Graphviz.");
  const std::string name = concat("plots/figure-", number, '.');
  make_directory(folder + "/plots");
  for (const char* format : {"dot", "svg", "pdf"})
    write_file(concat(folder, '/', name, format), render(source, format));
  page.picture(render(source, "svg"), concat("figure-", number), caption);
}

}  // namespace

void add_figures(const Claim& claim, const std::string& folder, Page& page) {
  const NamedGraph path{Graph(3, {{0, 1}, {1, 2}}), Names({"u", "v", "w"})};
  const SetSystem sets{
      3, {{0, 1}, {1, 2}, {0, 1, 2}}, Names({"S1", "S2", "S3"}), Names({"x1", "x2", "x3"})};
  if (claim.name == "theorem-13")
    add_figure(
        page, folder, 1, {Mkec{path, 1, MkecVariant::paper}},
        "From Minimum k-Edge Coverage. Each vertex has copies, and each edge a triangle. The k "
        "exposed triangles cost 1 each, and force y = 1 on all copies of their edges' ends.");
  if (claim.name == "theorem-17")
    add_figure(page, folder, 2, {SetCover{sets, SetCoverVariant::paper}},
               "From Set Cover. Each set has copies, and each element a cycle with a vertex for "
               "each of its sets, and a dummy if that makes it odd. Exposing a vertex of each "
               "cycle costs 1, and forces y = 1 on all copies of that vertex's set.");
}

}  // namespace mfasp
