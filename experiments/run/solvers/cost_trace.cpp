#include "experiments/run/solvers/cost_trace.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "io/text/words.hpp"

namespace mfasp {
namespace {

/// No line with a cost is longer, and a line of values may have megabytes.
constexpr std::size_t longest_line = 400;
constexpr std::size_t shortest_line = std::string_view("o 1").size();

/// HiGHS starts the row of a new solution with a letter for its origin. The others lack that cell.
std::string_view figure_of_highs(std::string_view line) {
  constexpr std::size_t cells = 13;
  constexpr std::size_t explored_share = 4;
  constexpr std::size_t best_solution = 6;

  if (!line.ends_with('s')) return {};
  const std::vector<std::string_view> words = words_of(line);
  const bool is_row = words.size() == cells && words[explored_share].ends_with('%');
  return is_row ? words[best_solution] : std::string_view();
}

}  // namespace

std::string CostTrace::figure_in(std::string_view line) {
  for (const std::string_view start : {"o ", "cost:"}) {
    if (line.starts_with(start)) return std::string(Words(line.substr(start.size())).next());
  }
  if (line.find('|') == std::string_view::npos) return std::string(figure_of_highs(line));

  const std::vector<std::string> cells = split(replace_all(line, " ", ""), '|');
  if (const auto header = std::ranges::find(cells, "primalbound"); header != cells.end()) {
    scip_column_ = static_cast<std::size_t>(header - cells.begin());
  }
  return scip_column_ && *scip_column_ < cells.size() ? cells[*scip_column_] : "";
}

void CostTrace::add(std::string_view text, double seconds) {
  for (const char c : text) {
    if (c != '\n') {
      if (line_.size() < longest_line) line_ += c;
      continue;
    }

    const std::string figure = line_.size() < shortest_line ? "" : figure_in(trim(line_));
    line_.clear();
    if (figure.empty() || !is_number(figure)) continue;
    const double value = std::strtod(figure.c_str(), nullptr);
    if (!best_ || value < best_->value) best_ = {value, seconds};
  }
}

}  // namespace mfasp
