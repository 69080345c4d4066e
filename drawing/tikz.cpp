#include "drawing/tikz.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <numbers>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "drawing/latex_text.hpp"
#include "drawing/layout.hpp"
#include "io/text/input.hpp"
#include "io/text/json.hpp"

namespace mfasp {
namespace {

constexpr double centimetres_an_inch = 2.54;
constexpr double centimetres_a_point = centimetres_an_inch / 72;
/// TeX's largest length is 575 cm. A picture is scaled down to stay well within that.
constexpr double most_centimetres = 250;

constexpr const char* opening =
    R"(% Compile this file with pdflatex, or \input it after \usepackage{tikz}.
% To move a node, change its coordinates. Its edges follow.
\ifdefined\tikzpicture
  \def\mfaspend{}
\else
  \documentclass{article}
  \usepackage{tikz}
  \def\mfaspend{\egroup\hoffset=-1in \voffset=-1in \pdfpagewidth=\wd0
    \pdfpageheight=\dimexpr\ht0+\dp0\relax\shipout\box0\end{document}}
  \usetikzlibrary{shapes.geometric}
  \begin{document}\setbox0\hbox\bgroup
\fi
\usetikzlibrary{shapes.geometric}%
)";

const Json* member(const Json& object, const std::string& key) {
  const auto found = std::ranges::find(object.items, key, &Json::key);
  return found == object.items.end() ? nullptr : &*found;
}

/// Empty if the object lacks it.
std::string text_of(const Json& object, const std::string& key) {
  const Json* const found = member(object, key);
  return found == nullptr ? "" : found->text;
}

std::vector<Json> list_of(const Json& object, const std::string& key) {
  const Json* const found = member(object, key);
  return found == nullptr ? std::vector<Json>() : found->items;
}

/// From "x,y x,y" or "x,y,x,y" in points.
std::vector<Spot> spots_in(const std::string& text) {
  const std::vector<std::string> numbers = split(replace_all(text, " ", ","), ',');
  std::vector<Spot> spots;
  for (std::size_t at = 0; at + 1 < numbers.size(); at += 2) {
    spots.push_back(Spot{std::stod(numbers[at]), std::stod(numbers[at + 1])} * centimetres_a_point);
  }
  return spots;
}

std::string at(Spot spot) { return concat('(', fixed(spot.x, 2), ", ", fixed(spot.y, 2), ')'); }

std::string size_options(double width, double height) {
  return concat("minimum width=", fixed(width, 2), "cm, minimum height=", fixed(height, 2), "cm");
}

void add_colour(std::vector<std::string>& options, const char* key, const std::string& colour) {
  if (!colour.empty()) options.push_back(concat(key, '=', tikz_colour(colour)));
}

class TikzWriter {
 public:
  explicit TikzWriter(const Json& graph) : graph_(graph), objects_(list_of(graph, "objects")) {}

  std::string write() {
    for (const Json& object : objects_) {
      if (text_of(object, "name").starts_with("cluster")) write_cluster(object);
    }
    for (const Json& object : objects_) {
      if (member(object, "pos") != nullptr) write_node(object);
    }
    body_ += "\\begin{pgfonlayer}{lines}\n";
    for (const Json& edge : list_of(graph_, "edges")) write_edge(edge);
    body_ += "\\end{pgfonlayer}\n";

    const Spot corner = spots_in(text_of(graph_, "bb")).at(1);
    const double scale = std::min(1.0, most_centimetres / std::max(corner.x, corner.y));
    return concat(opening, "\\pgfdeclarelayer{lines}\\pgfsetlayers{lines,main}%\n",
                  "\\begin{tikzpicture}[scale=", fixed(scale, 2),
                  ", transform shape, font=\\small, align=center, inner sep=1pt",
                  style_definitions_, "]\n", body_,
                  "% The caption\n\\node[below=4pt] at (current bounding box.south) {",
                  latex_label(text_of(graph_, "label")), "};\n\\end{tikzpicture}%\n\\mfaspend\n");
  }

 private:
  /// Things that look alike share a style, so that one edit changes them all.
  std::string style(const std::string& kind, const std::vector<std::string>& options) {
    std::map<std::string, std::string>& names = styles_[kind];
    const auto [entry, is_new] = names.try_emplace(join(options, ", "));
    if (is_new) {
      entry->second = concat(kind, ' ', names.size());
      style_definitions_ += concat(",\n  ", entry->second, "/.style={", entry->first, '}');
    }
    return entry->second;
  }

  void write_cluster(const Json& cluster) {
    const std::vector<Spot> corners = spots_in(text_of(cluster, "bb"));
    const Spot size = corners.at(1) - corners.at(0);
    std::vector<std::string> options{"rounded corners"};
    add_colour(options, "draw", text_of(cluster, "color"));

    body_ += concat("\\node[", style("box", options), ", ", size_options(size.x, size.y), "] (",
                    text_of(cluster, "name"), ") at ", at(corners[0] + size * 0.5), " {};\n");
    const std::vector<Spot> label = spots_in(text_of(cluster, "lp"));
    if (label.empty()) return;
    body_ +=
        concat("\\node at ", at(label[0]), " {", latex_label(text_of(cluster, "label")), "};\n");
  }

  void write_node(const Json& node) {
    static const std::map<std::string, std::string> shapes{
        {"box", "rectangle"},
        {"box3d", "rectangle"},
        {"hexagon", "regular polygon, regular polygon sides=6, inner sep=-1pt"},
        {"triangle", "regular polygon, regular polygon sides=3"},
        {"point", "coordinate"}};
    const auto shape = shapes.find(text_of(node, "shape"));
    std::vector<std::string> options{"draw", shape == shapes.end() ? "ellipse" : shape->second};
    add_colour(options, "fill", text_of(node, "fillcolor"));
    add_colour(options, "text", text_of(node, "fontcolor"));
    if (text_of(node, "peripheries") == "2") options.emplace_back("double");
    if (text_of(node, "fontsize") == "8") options.emplace_back("font=\\tiny");

    const double side = centimetres_an_inch * std::min(std::stod(text_of(node, "height")), 0.3);
    options.push_back(size_options(side, side));

    const std::string name = text_of(node, "name");
    const std::string label = text_of(node, "label");
    const std::string beside = latex_label(text_of(node, "xlabel"));
    body_ += concat("\\node[", style("node", options),
                    beside.empty() ? "" : ", label={[font=\\scriptsize]above:{" + beside + "}}",
                    "] (", name, ") at ", at(spots_in(text_of(node, "pos")).at(0)), " {",
                    label == "\\N" ? "" : latex_label(label), "};\n");
  }

  /// "--", unless Graphviz has bent the edge around something.
  static std::string path_of(const std::vector<Spot>& curve) {
    constexpr double least_degrees = 8;
    if (curve.size() < 4) return "--";

    const Spot along = curve.back() - curve.front();
    const Spot middle = (curve[(curve.size() - 1) / 2] + curve[curve.size() / 2]) * 0.5 - curve[0];
    const double leftwards = (along.x * middle.y - along.y * middle.x) / along.length();
    const double degrees = std::atan2(3 * leftwards, along.length()) * 180 / std::numbers::pi;
    return std::abs(degrees) > least_degrees ? concat("to[bend left=", fixed(degrees, 0), ']')
                                             : "--";
  }

  void write_edge(const Json& edge) {
    if (text_of(edge, "style") == "invis") return;

    std::vector<std::string> options;
    add_colour(options, "draw", text_of(edge, "color"));
    const std::string width = text_of(edge, "penwidth");
    options.push_back(
        concat("line width=", fixed(width.empty() ? 0.6 : 0.6 * std::stod(width), 1), "pt"));
    if (text_of(edge, "style") == "dashed") options.emplace_back("dashed");

    const Json& tail = objects_.at(std::stoul(text_of(edge, "tail")));
    const Json& head = objects_.at(std::stoul(text_of(edge, "head")));
    const auto end = [&](const Json& node, const char* cluster_key) {
      const std::string cluster = text_of(edge, cluster_key);
      return concat('(', cluster.empty() ? text_of(node, "name") : cluster, ')');
    };
    body_ += concat("\\draw[", style("edge", options), "] ", end(tail, "ltail"), ' ',
                    path_of(spots_in(text_of(edge, "pos"))), ' ', label_of(edge, tail, head),
                    end(head, "lhead"), ";\n");
  }

  /// It keeps its share of the way along the edge.
  std::string label_of(const Json& edge, const Json& tail, const Json& head) {
    const std::string label = text_of(edge, "label");
    if (label.empty()) return "";

    const auto spot = [](const Json& of, const char* key) {
      return spots_in(text_of(of, key)).at(0);
    };
    const double share = (spot(edge, "lp") - spot(tail, "pos")).length() /
                         (spot(head, "pos") - spot(tail, "pos")).length();
    std::vector<std::string> options{"fill=white", "font=\\small\\bfseries"};
    add_colour(options, "text", text_of(edge, "fontcolor"));
    return concat("node[", style("subsidy", options), ", pos=", fixed(share, 2), "] {",
                  latex_label(label), "} ");
  }

  const Json& graph_;
  /// The subgraphs and then the nodes. An edge gives its ends as places in this list.
  std::vector<Json> objects_;
  /// For each kind of thing, the names of its styles by their options.
  std::map<std::string, std::map<std::string, std::string>> styles_;
  std::string style_definitions_;
  std::string body_;
};

}  // namespace

std::string tikz_of(const std::string& laid_out) {
  Input input("Graphviz's layout", laid_out);
  const Json graph = parse_json(input);
  return TikzWriter(graph).write();
}

}  // namespace mfasp
