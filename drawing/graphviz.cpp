#include "drawing/graphviz.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "drawing/tikz.hpp"
#include "io/text/markup.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

void require_drawable(std::size_t nodes, std::size_t links, const std::string& advice) {
  if (nodes <= most_drawn_nodes && links <= most_drawn_links) return;
  throw InputError(
      concat("too large to draw: ", counted(nodes, "node"), " and ", counted(links, "line"),
             " (limits ", most_drawn_nodes, " and ", most_drawn_links, ')'),
      advice);
}

std::string label_text(const std::string& name) {
  std::size_t length = std::min<std::size_t>(name.size(), 24);
  while (length < name.size() && (name[length] & 0xC0) == 0x80) ++length;
  // Graphviz expands \N and its like even in HTML labels.
  return replace_all(xml_escaped(name.substr(0, length)), "\\", "\\\\") +
         (length < name.size() ? "..." : "");
}

std::string preamble(const std::string& layout, const std::string& title,
                     const std::vector<LegendEntry>& legend) {
  std::string rows;
  for (const std::string& line : split(title, '\n')) {
    rows += "<tr><td colspan=\"4\"><b>" + xml_escaped(line) + "</b></td></tr>";
  }
  for (std::size_t at = 0; at < legend.size(); ++at) {
    const auto& [swatch, text] = legend[at];
    rows +=
        concat(at % 2 == 0 ? "\n<tr>" : "",
               swatch.empty() ? "<td></td>"
                              : "<td border=\"1\" width=\"16\" bgcolor=\"" + swatch + "\"></td>",
               "<td align=\"left\">", xml_escaped(text), "&#160;&#160;&#160;</td>",
               at % 2 == 1 || at + 1 == legend.size() ? "</tr>" : "");
  }
  return concat(
      "graph mfasp {\ngraph [", layout,
      ", fontname=\"Helvetica\", fontsize=12, bgcolor=white, pad=0.2, outputorder=edgesfirst,\n",
      "label=<<table border=\"0\" cellspacing=\"5\"><tr><td height=\"8\"></td></tr>", rows,
      "</table>>];\n", "node [fontname=\"Helvetica\", fontsize=11, style=filled, fillcolor=\"",
      ink::x, "\", width=0.3, height=0.3, margin=0.04];\n",
      "edge [fontname=\"Helvetica-Bold\", fontsize=12, color=\"", ink::faint, "\"];\n");
}

std::string render(const std::string& source, const std::string& format) {
  if (format == "dot") return source;
  if (format == "tex" || format == "tikz") return tikz_of(render(source, "json0"));
  if (!find_program("dot")) {
    throw InputError("drawing needs Graphviz (Debian: apt install graphviz)",
                     "a .dot file does not");
  }
  constexpr int most_seconds = 30;
  const Finished finished = run_program({"dot", "-T" + format}, source, Stop(most_seconds));
  if (finished.stopped) {
    throw InputError(concat("Graphviz needs over ", most_seconds, " s for this picture"),
                     "write a .dot file instead");
  }
  if (finished.status != 0) {
    throw InternalError("Graphviz failed: " + std::string(trim(finished.error)));
  }
  return finished.out;
}

}  // namespace mfasp
