#include "drawing/construction_picture.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/size.hpp"
#include "core/text.hpp"
#include "drawing/graphviz.hpp"
#include "drawing/marks.hpp"
#include "drawing/source_picture.hpp"
#include "generators/construction.hpp"
#include "generators/recipe.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "reductions/maps.hpp"

namespace mfasp {
namespace {

constexpr std::size_t most_layered_groups = 30;
constexpr Wide most_layered_cycle_vertices = 40;

/// In Unicode's own digits, since Graphviz sets its subscripts over the next line.
std::string subscript(Wide number) {
  std::string text;
  for (const char digit : to_string(number)) text += concat("&#x208", digit, ';');
  return text;
}

class Painter {
 public:
  Painter(const Construction& construction, const std::optional<Marks>& marks)
      : groups_(construction.groups),
        joins_(construction.joins),
        marks_(marks),
        to_all_(groups_.size(), 0),
        to_some_(groups_.size(), 0) {
    Wide cycle_vertices = 0;
    for (const Group& group : groups_) {
      if (group.shape == Shape::independent) tutte_end_ = group.first + group.size;
      if (group.shape == Shape::cycle) cycle_vertices += group.size;
    }
    layered_ =
        groups_.size() <= most_layered_groups && cycle_vertices <= most_layered_cycle_vertices;
    for (const Join& join : joins_) {
      std::vector<char>& joined = joins_all(join) ? to_all_ : to_some_;
      joined[group_at(join.left.first)] = 1;
    }
  }

  std::string paint(const std::string& title, const std::string& source) {
    require_drawable(groups_.size(), joins_.size(), "draw the reduction of a smaller source");
    // Curves would bunch the many joins of cycles, and straight lines hide a source graph's edges.
    const bool straight = std::ranges::count(groups_, Shape::cycle, &Group::shape) > 0;
    const std::string layers = concat("layout=dot, compound=true, remincross=false, ranksep=0.3",
                                      straight ? ", splines=line" : ", nodesep=0.4");
    out_ =
        preamble(layered_ ? layers : "layout=neato, overlap=prism, overlap_scaling=-3, sep=\"+6\"",
                 title, legend());
    if (layered_) out_ += source;
    out_ += layered_ ? "subgraph cluster_tutte {\nlabel=\"Y\"; labeljust=l; labelloc=b; margin=14; "
                       "style=rounded; "
                       "color=\"#555555\";\n"
                     : "{\n";
    for (Index at = 0; at < groups_.size(); ++at) {
      if (groups_[at].shape == Shape::independent) paint_copies(at);
    }
    out_ += "}\n";
    for (Index at = 0; at < groups_.size(); ++at) {
      if (groups_[at].shape != Shape::independent) paint_component(at);
    }
    out_ += layered_ && straight ? "edge [minlen=3, headport=n];\n" : "edge [minlen=3];\n";
    for (const Join& join : joins_) {
      const bool each = expanded(groups_[group_at(join.left.first)]);
      for (Wide at = 0; at < (each ? join.left.size : 1); ++at) {
        paint_join(each ? Join{{join.left.first + at, 1}, join.right} : join);
      }
    }
    return out_ + "}\n";
  }

 private:
  [[nodiscard]] std::vector<LegendEntry> legend() const {
    std::vector<LegendEntry> legend{{ink::y, "all copies of one vertex or set, in the Tutte set Y"},
                                    {ink::x, "components: triangles, cycles and cliques"},
                                    {"", "a line: all edges between its two ends"}};
    if (layered_) legend.push_back({"", "a thick line: all edges to the whole of Y"});
    if (std::ranges::any_of(joins_, &Join::is_tie)) {
      legend.push_back({"", "a dashed line: one edge from each copy to its own clique"});
    }
    if (!std::ranges::all_of(groups_, &Group::alike)) {
      legend.push_back(
          {"", "a line to the partners: edges from one corner to at most k + 1 of them"});
    }
    if (marks_) {
      legend.insert(legend.end(),
                    {{ink::exposed, "double outline: exposed"},
                     {ink::one, "copies with y = 1, and the cover that they stand for"}});
    }
    return legend;
  }

  [[nodiscard]] Index group_at(Wide vertex) const {
    return static_cast<Index>(std::ranges::upper_bound(groups_, vertex, {}, &Group::first) -
                              groups_.begin() - 1);
  }
  [[nodiscard]] bool joins_all(const Join& join) const {
    return join.right.size == tutte_end_ && join.right.first == 0;
  }
  /// The vertices of a cycle are joined to ascending sets, but a dummy starts again from the first.
  [[nodiscard]] bool has_dummy(const Group& cycle) const {
    const auto start = [](const Join& join) { return join.left.first; };
    const auto last = std::ranges::find(joins_, cycle.first + cycle.size - 1, start);
    return last != joins_.end() && last->right.first <= (last - 1)->right.first;
  }
  [[nodiscard]] bool expanded(const Group& group) const {
    return layered_ && group.shape == Shape::cycle;
  }
  [[nodiscard]] std::string node_of(Wide vertex) const {
    const Group& group = groups_[group_at(vertex)];
    return "n" + to_string(expanded(group) ? vertex : group.first);
  }
  [[nodiscard]] static bool any(const std::vector<char>& marks, Wide first, Wide count) {
    const auto begin = marks.begin() + static_cast<std::ptrdiff_t>(first);
    return std::count(begin, begin + static_cast<std::ptrdiff_t>(count), 1) > 0;
  }
  [[nodiscard]] std::string exposure(Wide first, Wide count) const {
    return marks_ && any(marks_->exposed, first, count)
               ? concat(", peripheries=2, fillcolor=\"", ink::exposed, '"')
               : "";
  }
  [[nodiscard]] static std::string small(const std::string& text) {
    return "<font point-size=\"9\">" + text + "</font>";
  }

  void paint_copies(Index at) {
    const Group& group = groups_[at];
    const bool one = marks_ && any(marks_->one, group.first, group.size);
    out_ += concat(
        node_of(group.first),
        " [shape=box3d, margin=\"0.1,0.06\", color=\"#8fa3c0\", fontcolor=white, fillcolor=\"",
        one ? ink::one : ink::y, "\", label=<<b>", label_text(group.label), "</b><br/>",
        small("&#215; " + with_commas(to_string(group.size)) + (one ? ", y=1" : "")), ">];\n");
    if (layered_ && at > 0) {
      out_ += concat(node_of(group.first - 1), " -- ", node_of(group.first),
                     " [style=invis, minlen=0];\n");
    }
  }

  void paint_component(Index at) {
    const Group& group = groups_[at];
    if (expanded(group)) {
      paint_cycle(group);
      return;
    }
    const std::string mark = exposure(group.first, group.size * group.repeat);
    const std::string size = subscript(group.size);
    const std::string reach =
        to_all_[at] != 0 && !layered_ ? "<br/>" + small("joined to all of Y") : "";
    if (group.shape == Shape::cycle) {
      out_ += concat(node_of(group.first), " [label=<", label_text(group.label), "<br/>",
                     small("C" + size + (has_dummy(group) ? ", dummy" : "")), '>', mark, "];\n");
    } else if (group.size == 3 && group.repeat == 1 && to_some_[at] != 0) {
      out_ += concat(node_of(group.first), " [shape=triangle, label=\"\", width=0.34, height=0.3",
                     layered_ ? ", fontsize=9, xlabel=<" + label_text(group.label) + '>' : "", mark,
                     "];\n");
    } else {
      const std::string name = group.label.empty() ? "" : label_text(group.label) + "<br/>";
      out_ += concat(node_of(group.first), " [label=<", name, with_commas(to_string(group.repeat)),
                     " &#215; K", size, reach, '>', mark, "];\n");
    }
  }

  /// The edge that closes the cycle bends at a point above the row.
  void paint_cycle(const Group& group) {
    const std::string bend = "bend" + to_string(group.first);
    out_ += concat(
        "subgraph cluster_", bend, " {\nlabel=<", label_text(group.label),
        ">; labelloc=t; style=rounded; color=\"#bbbbbb\";\nedge [color=black, penwidth=1.5];\n",
        bend, " [shape=point, width=0, height=0];\n{ rank=same;\n");
    const Wide last = group.first + group.size - 1;
    for (Wide v = group.first; v <= last; ++v) {
      const char* const look =
          v == last && has_dummy(group) ? "fontsize=8, label=dummy" : "label=\"\"";
      out_ += concat(node_of(v), " [width=0.2, height=0.2, ", look, exposure(v, 1), "];\n");
      if (v < last) out_ += concat(node_of(v), " -- ", node_of(v + 1), ";\n");
    }
    out_ += concat("}\n", bend, " -- {", node_of(group.first), ' ', node_of(last), "};\n}\n");
  }

  void paint_join(const Join& join) {
    const std::string component = node_of(join.left.first);
    if (joins_all(join)) {
      if (!layered_) return;
      const bool below = to_some_[group_at(join.left.first)] == 0;
      const std::string middle = node_of(tutte_end_ / 2);
      out_ += below ? concat(middle, " -- ", component, " [ltail")
                    : concat(component, " -- ", middle, " [lhead");
      out_ +=
          concat("=cluster_tutte, penwidth=3, color=\"#777777\", minlen=", below ? 2 : 3, "];\n");
    } else if (join.is_tie()) {
      out_ += concat(node_of(join.right.first), " -- ", component,
                     " [style=dashed, color=black, weight=5, minlen=2];\n");
    } else {
      out_ += concat(component, " -- ", node_of(join.right.first), ";\n");
    }
  }

  const std::vector<Group>& groups_;
  const std::vector<Join>& joins_;
  const std::optional<Marks>& marks_;
  /// Whether a group has a join to the whole Tutte set, and one to a part of it.
  std::vector<char> to_all_, to_some_;
  Wide tutte_end_ = 0;
  bool layered_ = false;
  std::string out_;
};

}  // namespace

std::string reduction_picture(const Recipe& recipe, const Maps& maps,
                              const std::optional<Marks>& marks) {
  const ExactSize size = size_of(maps.construction);
  const std::string title =
      concat(problem_name(recipe), ", ", variant_name(recipe), ": ", readable(size.vertices),
             " vertices, ", readable(size.edges), " edges", marks ? '\n' + marks->account : "");
  return Painter(maps.construction, marks)
      .paint(title, source_cluster(recipe, maps, marks ? marks->cover : Members()));
}

}  // namespace mfasp
