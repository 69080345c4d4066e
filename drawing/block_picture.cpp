#include "drawing/block_picture.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/index.hpp"
#include "core/size.hpp"
#include "core/text.hpp"
#include "drawing/graphviz.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/stabilizer.hpp"
#include "mfasp/verify.hpp"

namespace mfasp {
namespace {

std::string shape_text(Count copies, Count size) {
  const std::string times = with_commas(to_string(copies));
  if (size == 1) return copies == 1 ? "1 vertex" : times + " vertices";
  return concat(times, " &#215; K", with_commas(to_string(size)));
}

/// What a stabilizer does in a class, or in its pendants.
struct Effect {
  Count exposed = 0;
  Count ones = 0;

  [[nodiscard]] std::string node(const std::string& text) const {
    const auto line = [](Count count, const char* what) {
      return count == 0 ? "" : concat("<br/>", with_commas(to_string(count)), what);
    };
    return concat(
        " [shape=box, label=<", text, line(exposed, " exposed"), line(ones, " with y = 1"), '>',
        exposed > 0 ? concat(", peripheries=2, fillcolor=\"", ink::exposed, '"') : "", "];\n");
  }
};

}  // namespace

std::string block_picture(const BlockGraph& graph, const std::vector<std::string>& labels,
                          const std::optional<BlockStabilizer>& stabilizer) {
  const std::vector<BlockClass>& classes = graph.classes();
  std::size_t lines = graph.pairs().edge_count();
  for (const BlockJoin& run : graph.runs()) lines += run.last - run.first + 1;
  require_drawable(classes.size(), lines, "draw a smaller graph");

  std::vector<Effect> effects(2 * classes.size());
  const BlockStabilizer shown = stabilizer.value_or(BlockStabilizer());
  const auto effect_of = [&](const BlockPart& part) -> Effect& {
    return effects[2 * part.of_class + (part.host ? 1 : 0)];
  };
  for (const BlockPart& part : shown.parts) {
    effect_of(part).exposed += part.cliques * part.size;
    if (part.y == Half{2}) effect_of(part).ones += part.cliques * part.size;
  }
  for (const BlockLink& link : shown.links) {
    for (const Index end : {link.a, link.b}) effect_of(shown.parts[end]).exposed -= link.edges;
  }

  const ExactSize size = graph.size();
  std::string out =
      preamble("layout=neato, overlap=prism, overlap_scaling=-3, sep=\"+10\"",
               concat(readable(size.vertices), " vertices, ", readable(size.edges), " edges",
                      stabilizer ? "; a stabilizer of cost " + to_string(shown.cost()) : ""),
               {{"", "a line: all edges between its two ends"},
                {"", "a dashed line: one edge from each vertex to its own clique"}});
  for (Index at = 0; at < classes.size(); ++at) {
    const auto [copies, clique, pendant] = classes[at];
    const std::string name = labels.empty() ? concat("class ", at + 1) : label_text(labels[at]);
    out += concat('c', at,
                  effects[2 * at].node((name.empty() ? "" : "<b>" + name + "</b><br/>") +
                                       shape_text(copies, clique)));
    if (pendant > 0) {
      out += concat('p', at, effects[2 * at + 1].node(shape_text(copies * clique, pendant)), 'c',
                    at, " -- p", at, " [style=dashed, color=black];\n");
    }
  }
  for (const auto [u, v] : graph.pairs().edges()) out += concat('c', u, " -- c", v, ";\n");
  for (const auto [one, first, last] : graph.runs()) {
    for (Index other = first; other <= last; ++other) {
      out += concat('c', one, " -- c", other, ";\n");
    }
  }
  return out + "}\n";
}

std::string draw_blocks(const BlockGraph& graph, const BlockStabilizer& stabilizer,
                        const std::vector<std::string>& labels) {
  if (const auto violation = first_block_violation(graph, stabilizer)) {
    throw InputError("this is no stabilizer of the block graph: " + *violation);
  }
  if (!labels.empty() && labels.size() != graph.classes().size()) {
    throw InputError("the graph needs one label a class");
  }
  return render(block_picture(graph, labels, stabilizer), "svg");
}

std::string draw_blocks(const BlockGraph& graph, const BlockStabilizer& stabilizer) {
  return draw_blocks(graph, stabilizer, {});
}

std::string Construction::svg() const {
  std::vector<std::string> labels = labels_of(*this, true);
  const BlockGraph graph = blocks();
  labels.resize(graph.classes().size());
  return render(block_picture(graph, labels, std::nullopt), "svg");
}

}  // namespace mfasp
