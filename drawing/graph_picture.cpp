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
#include "drawing/layout.hpp"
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

std::string coordinates(Spot spot) { return concat(fixed(spot.x, 1), ',', fixed(spot.y, 1)); }

/// So long that a subsidy has room between the two widest vertices.
double points_an_edge(const NamedGraph& named, bool shows_y) {
  constexpr std::size_t most_letters = 27;
  constexpr double points_a_letter = 9;
  constexpr double points_of_a_subsidy = 40;
  constexpr double points_of_an_outline = 14;

  std::size_t letters = shows_y ? 4 : 2;
  for (Vertex v = 0; v < named.graph.vertex_count(); ++v) {
    letters = std::clamp(named.names[v].size(), letters, most_letters);
  }
  const double vertex = points_of_an_outline + points_a_letter * static_cast<double>(letters);
  return (vertex + (shows_y ? points_of_a_subsidy : 0)) / least_gap;
}

/// Graphviz keeps the place of a label only if it is also given the edge's curve.
std::string subsidised_edges(const Graph& graph, const std::map<Edge, Fraction>& subsidy,
                             const Mates& mates, const std::vector<Spot>& spots, double scale) {
  std::vector<Edge> edges;
  for (const auto& [edge, amount] : subsidy) edges.push_back(edge);
  const std::vector<Spot> labels = place_labels(graph, spots, edges);

  std::string out;
  for (std::size_t at = 0; at < edges.size(); ++at) {
    const auto [u, v] = edges[at];
    const std::string from = coordinates(spots[u] * scale);
    const std::string to = coordinates(spots[v] * scale);
    out += concat('v', u, " -- v", v, " [penwidth=", mates[u] == v ? "3.5" : "1", ", color=\"",
                  ink::subsidy, "\", fontcolor=\"", ink::subsidy, "\", pos=\"",
                  join({from, from, to, to}, " "), "\", lp=\"", coordinates(labels[at] * scale),
                  "\", label=<<table border=\"0\" cellpadding=\"0\" bgcolor=\"white\"><tr><td>+",
                  to_string(subsidy.at(edges[at])), "</td></tr></table>>];\n");
  }
  return out;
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

  const std::vector<Spot> spots = lay_out(graph);
  const double scale = points_an_edge(named, !y.empty());
  std::string out = preamble("layout=nop2", title, legend);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    const std::string value =
        y.empty() ? "" : "<br/><font point-size=\"9\">y=" + to_string(y[v]) + "</font>";
    out += concat('v', v, " [label=<", label_text(names[v]), value, ">, ",
                  style_of(decomposition.part[v], mates[v] == no_vertex), ", pos=\"",
                  coordinates(spots[v] * scale), "\"];\n");
  }

  for (const Edge edge : graph.edges()) {
    if (subsidy.contains(edge)) continue;
    out += concat('v', edge.u, " -- v", edge.v, " [",
                  mates[edge.u] == edge.v ? "penwidth=3.5, color=black" : "penwidth=1", "];\n");
  }
  return out + subsidised_edges(graph, subsidy, mates, spots, scale) + "}\n";
}

std::string draw_svg(const NamedGraph& graph, const Stabilizer& stabilizer) {
  if (const auto violation = first_violation(graph.graph, stabilizer, graph.names)) {
    throw InputError("this is no stabilizer of the graph: " + *violation);
  }
  return render(graph_picture(graph, solution_of(stabilizer)), "svg");
}

}  // namespace mfasp
