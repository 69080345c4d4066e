#include "drawing/graph_picture.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/solution.hpp"
#include "core/text.hpp"
#include "drawing/graphviz.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "mfasp/verify.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

std::string style_of(Part part, bool exposed) {
  // In the order of the enumeration: X, Y, Z.
  constexpr std::array shapes{"ellipse", "box", "hexagon"};
  constexpr std::array fills{ink::x, ink::y, ink::z};
  const char* const shape = shapes[static_cast<std::size_t>(part)];
  const char* const fill = fills[static_cast<std::size_t>(part)];
  return concat("shape=", shape, ", fillcolor=\"", exposed ? ink::exposed : fill, '"',
                exposed ? ", peripheries=2" : "",
                part == Part::y && !exposed ? ", fontcolor=white" : "");
}

}  // namespace

std::string graph_picture(const NamedGraph& named, const std::optional<Solution>& solution) {
  const auto& [graph, names] = named;
  require_drawable(graph.vertex_count(), graph.edge_count(),
                   "for a reduced graph, draw its record instead");
  const Decomposition decomposition = decompose(graph);
  Mates mates = decomposition.mates;
  std::vector<LegendEntry> legend{{ink::x, "X (round): some maximum matching exposes it"},
                                  {ink::y, "Y (square): the Tutte set"},
                                  {ink::z, "Z (hexagon): the rest"},
                                  {ink::exposed, "double outline: exposed"},
                                  {"", "bold edges: the matching"}};
  std::string title = counted(graph.vertex_count(), "vertex", "vertices") + ", " +
                      counted(graph.edge_count(), "edge");
  std::map<Edge, Fraction> subsidy;
  std::vector<Fraction> y;
  if (solution && solution->matching && solution->y) {
    mates = mates_of(*solution->matching, graph.vertex_count());
    for (const auto& [edge, amount] : solution->c) {
      if (amount != 0) {
        subsidy[{std::min(edge.u, edge.v), std::max(edge.u, edge.v)}] =
            Fraction(amount, solution->unit);
      }
    }
    for (const Wide value : *solution->y) y.emplace_back(value, solution->unit);
    legend.push_back({"", "+c on an edge: its subsidy; below a name: y"});
    title += "; a stabilizer of cost " + to_string(solution->cost());
  }

  std::string out =
      preamble("layout=neato, overlap=prism, overlap_scaling=-3, sep=\"+10\"", title, legend);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const std::string value =
        y.empty() ? "" : "<br/><font point-size=\"9\">y=" + to_string(y[v]) + "</font>";
    out += concat('v', v, " [label=<", label_text(names[v]), value, ">, ",
                  style_of(decomposition.part[v], mates[v] == no_vertex), "];\n");
  }
  for (const Edge edge : graph.edges()) {
    std::string style = mates[edge.u] == edge.v ? "penwidth=3.5, color=black" : "penwidth=1";
    if (subsidy.contains(edge)) {
      style += concat(", color=\"", ink::subsidy, "\", fontcolor=\"", ink::subsidy,
                      "\", len=1.3, label=\" +", to_string(subsidy.at(edge)), " \"");
    }
    out += concat('v', edge.u, " -- v", edge.v, " [", style, "];\n");
  }
  return out + "}\n";
}

std::string draw_svg(const NamedGraph& graph, const Stabilizer& stabilizer) {
  if (const auto violation = first_violation(graph.graph, stabilizer, graph.names)) {
    throw InputError("this is no stabilizer of the graph: " + *violation);
  }
  return render(graph_picture(graph, solution_of(stabilizer)), "svg");
}

}  // namespace mfasp
