#include "experiments/report/latex.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "drawing/latex_text.hpp"
#include "experiments/report/page.hpp"

namespace mfasp {
namespace {

/// Parted at the blank nearest to its middle.
std::string stacked(const std::string& heading, char alignment) {
  const auto longer_part = [&](std::size_t at) { return std::max(at, heading.size() - at); };
  std::size_t cut = 0;
  for (std::size_t at = 0; at < heading.size(); ++at) {
    if (heading[at] == ' ' && longer_part(at) < longer_part(cut)) cut = at;
  }
  if (cut == 0) return latex_text(heading);
  return concat(R"(\begin{tabular}[b]{@{})", alignment, "@{}}", latex_text(heading.substr(0, cut)),
                R"(\\)", latex_text(heading.substr(cut + 1)), R"(\end{tabular})");
}

}  // namespace

std::string latex_tabular(const std::vector<std::string>& header,
                          const std::vector<std::vector<Cell>>& rows) {
  std::string alignments;
  std::vector<std::string> headings;
  for (std::size_t at = 0; at < header.size(); ++at) {
    alignments += at == 0 ? 'l' : 'r';
    headings.push_back(stacked(header[at], alignments.back()));
  }

  std::string text = concat("\\begin{tabular}{", alignments, "}\n\\hline\n", join(headings, " &\n"),
                            " \\\\\n\\hline\n");
  for (const std::vector<Cell>& row : rows) {
    std::vector<std::string> cells;
    for (const Cell& cell : row) cells.push_back(latex_text(cell.text));
    text += join(cells, " & ") + " \\\\\n";
  }
  return text + "\\hline\n\\end{tabular}\n";
}

}  // namespace mfasp
