#include "io/front_door/readings/refusal.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/front_door/cells/table.hpp"
#include "io/front_door/cells/values.hpp"
#include "io/front_door/not_a_graph.hpp"
#include "io/front_door/readings/evidence.hpp"
#include "io/front_door/readings/layout.hpp"
#include "io/front_door/readings/name_columns.hpp"
#include "io/front_door/readings/rules.hpp"
#include "io/front_door/readings/shape.hpp"

namespace mfasp {
namespace {

constexpr std::size_t most_column_choices = 6;
constexpr std::size_t most_named_columns = 6;

/// The pairs of columns that could be meant; first those that share most names.
std::vector<Layout> column_choices(const View& view) {
  std::multimap<double, Layout, std::greater<>> ranked{
      {view.first.overlap(view.second), view.layout}};
  const auto columns = view.layout.named ? std::vector<Column>() : name_columns(view);
  for (const Column& one : columns) {
    for (const Column& other : columns) {
      const bool own = one.at == view.first.at && other.at == view.second.at;
      if (one.at >= other.at || own || 2 * one.loops(other) > view.rows.size()) continue;
      Layout& layout = ranked.emplace(one.overlap(other), view.layout)->second;
      std::tie(layout.first, layout.second) = std::pair(one.at, other.at);
    }
  }

  std::vector<Layout> best;
  for (auto at = ranked.begin(); at != ranked.end() && best.size() < most_column_choices; ++at) {
    best.push_back(at->second);
  }
  return best;
}

std::string named_columns(const std::vector<std::string>& numbers) {
  if (numbers.size() > most_named_columns) return "all other columns";
  return (numbers.size() > 1 ? "columns " : "column ") + join(numbers, ", ");
}

std::size_t first_line_of(const Table& table) {
  return table.sample.empty() ? 1 : table.sample[0].line;
}

std::string rows_and_offers(const Table& table, const std::vector<std::string>& offers) {
  return concat('\n', table.preview(), "It may hold:\n  ", join(offers, "\n  "));
}

}  // namespace

void add_offers(const View& view, std::vector<std::string>& offers) {
  const Texts top = cells_from(view.rows.first(view.rows.empty() ? 0 : 1), 0);
  const bool counts = view.layout.shape == TableShape::lines && top.size() < 3 && all_entries(top);
  const bool words = std::ranges::none_of(top, is_measure) && view.rows.size() > 1 &&
                     share_among(top, cells_from(view.rows.subspan(1), 0)) == 0;
  const bool like_header = view.layout.first_row_unsure && (counts || words);
  for (const Layout& layout :
       view.layout.shape == TableShape::pairs ? column_choices(view) : std::vector{view.layout}) {
    const std::string what = in_words(layout, 0);
    const std::string options = options_for(layout);
    offers.push_back(concat(what, " (", options, like_header ? " --no-header)" : ")"));
    if (like_header) offers.push_back(concat(what, ", below a header (", options, " --header)"));
  }
}

void refuse(const Table& table, const std::string& cause, const std::vector<std::string>& offers) {
  table.input.fail_at(first_line_of(table), cause,
                      "the table begins with these rows:" + rows_and_offers(table, offers));
}

void refuse_stray_cell(const Table& table, const StrayCell& stray, const std::string& cause,
                       std::vector<std::string> offers) {
  offers.insert(offers.begin(), is_missing(stray.text)
                                    ? "a matrix in which that cell is 0 (--missing)"
                                    : "a matrix: write 0 or 1 in that cell");
  table.input.fail_at(stray.line,
                      concat(in_quotes(stray.text), " is no entry of a matrix; ", cause),
                      "the table begins with these rows:" + rows_and_offers(table, offers));
}

void refuse_as_likely_sets(const Table& table, const std::string& cause,
                           const std::vector<std::string>& offers) {
  throw NotAGraph(table.input.place(first_line_of(table)), cause, "if this is a set system, ",
                  rows_and_offers(table, offers));
}

std::string in_words(const Layout& layout, std::size_t width) {
  const auto candidates = rulebook_of(layout.subject).candidates;
  const std::string_view what =
      std::ranges::find(candidates, layout.shape, &Candidate::shape)->what;
  if (layout.shape != TableShape::pairs) return std::string(what);

  std::vector<std::string> others;
  for (std::size_t at = 0; at < width; ++at) {
    if (at != layout.first && at != layout.second) others.push_back(concat(at + 1));
  }
  return concat("columns ", layout.first + 1, " and ", layout.second + 1, " as ", what,
                others.empty() ? "" : "; " + named_columns(others) + " ignored");
}

}  // namespace mfasp
