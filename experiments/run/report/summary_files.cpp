#include "experiments/run/report/summary_files.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "drawing/latex_text.hpp"
#include "experiments/report/csv_table.hpp"
#include "experiments/report/latex.hpp"
#include "experiments/run/report/scores.hpp"
#include "experiments/run/report/summary_tables.hpp"
#include "experiments/tables/format.hpp"
#include "experiments/tables/values.hpp"
#include "io/bytes/output.hpp"
#include "io/text/json.hpp"

namespace mfasp {
namespace {

using SummaryColumn = tables::Column<Scores>;
using tables::Kind;

constexpr std::uint64_t summary_version = 1;
constexpr int decimal_places = 6;

SummaryColumn count(const char* name, const std::function<std::size_t(const Scores&)>& value) {
  return {name, [value](const Scores& scores) { return concat(value(scores)); }, {}, Kind::count};
}

SummaryColumn number(const char* name,
                     const std::function<std::optional<double>(const Scores&)>& value) {
  const auto cell = [value](const Scores& scores) {
    const std::optional<double> figure = value(scores);
    return figure ? fixed(*figure, decimal_places) : "";
  };
  return {name, cell, {}, Kind::number};
}

OutputColumns<Scores> summary_columns() {
  return {
      tables::column("solver", &Scores::solver),
      count("runs", &Scores::runs),
      count("answered", &Scores::answered),
      count("proved", &Scores::proved),
      count("false_claims", &Scores::false_claims),
      number("par2", &Scores::par2),
      number("mean_ratio", [](const Scores& row) { return row.mean_ratio.value; }),
      number("median_seconds", [](const Scores& row) { return row.median_seconds.value; }),
      count("factor_violations", [](const Scores& row) { return row.factors.violations(); }),

      count("late", &Scores::late),
      count("unfinished", &Scores::unfinished),
      count("found_optimum", &Scores::found_optimum),
      count("optimum_known", &Scores::optimum_known),
      count("compared_runs", &Scores::compared_runs),
      count("compared_instances", &Scores::compared_instances),
      number("geometric_mean", &Scores::geometric_mean),
      number("mean_gap", [](const Scores& row) { return row.mean_gap.value; }),

      number("worst_ratio", [](const Scores& row) { return row.worst_ratio.value; }),
      count("ratio_runs", [](const Scores& row) { return row.mean_ratio.runs; }),
      count("ratio_instances", [](const Scores& row) { return row.mean_ratio.instances; }),
      tables::column("ratios_comparable", &Scores::ratios_comparable),
      number("common_ratio", [](const Scores& row) { return row.common_ratio.value; }),
      count("common_ratio_runs", [](const Scores& row) { return row.common_ratio.runs; }),
      number("median_seconds_to_best",
             [](const Scores& row) { return row.median_seconds_to_best.value; }),
      count("seconds_to_best_runs",
            [](const Scores& row) { return row.median_seconds_to_best.runs; }),

      number("repeats_best_ratio", [](const Scores& row) { return row.repeated_ratio.best.value; }),
      number("repeats_median_ratio",
             [](const Scores& row) { return row.repeated_ratio.median.value; }),
      number("repeats_ratio_spread",
             [](const Scores& row) { return row.repeated_ratio.spread.value; }),
      number("repeats_best_seconds",
             [](const Scores& row) { return row.repeated_seconds.best.value; }),
      number("repeats_median_seconds",
             [](const Scores& row) { return row.repeated_seconds.median.value; }),
      number("repeats_seconds_spread",
             [](const Scores& row) { return row.repeated_seconds.spread.value; }),

      count("mapped_back", [](const Scores& row) { return row.factors.mapped_back; }),
      number("worst_cover_over_f", [](const Scores& row) { return row.factors.worst_promised; }),
      count("guaranteed", [](const Scores& row) { return row.factors.guaranteed; }),
      number("worst_over_guarantee",
             [](const Scores& row) { return row.factors.worst_guaranteed; }),

      tables::column("solver_version", &Scores::version),
      tables::version_column<Scores>(summary_version),
  };
}

Json json_of(const std::string& cell, Kind kind) {
  if (kind == Kind::text) return cell;
  if (kind == Kind::word) return tables::CellType<bool>::read(cell);
  return cell.empty() ? Json() : Json::number(cell);
}

std::string small_print(const std::vector<std::string>& sentences) {
  std::string text = "{\\footnotesize\\noindent\n";
  for (const std::string& sentence : sentences) text += latex_text(sentence) + '\n';
  return text + "\\par}\n";
}

}  // namespace

void write_summary_csv(const std::string& path, const Ranking& ranking) {
  write_csv_table(path, summary_columns(), ranking.solvers);
}

std::vector<Json> summary_json(const Ranking& ranking) {
  const OutputColumns<Scores> columns = summary_columns();
  std::vector<Json> rows;
  for (const Scores& scores : ranking.solvers) {
    Json row = Json::object();
    for (const SummaryColumn& column : columns) {
      row.set(column.name, json_of(column.write(scores), column.kind));
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

void write_summary_tex(const std::string& path, const Ranking& ranking,
                       const std::vector<std::string>& opening) {
  std::string text =
      "% Written by mfasp report. \\input this file, or copy a table. It needs no package.\n";
  text += small_print(opening);
  for (const SummaryTable& table : summary_tables(ranking)) {
    text +=
        concat("\n\\begin{center}\\small\\setlength{\\tabcolsep}{4pt}\n\\textbf{",
               latex_text(table.title), "}\\\\*[0.5ex]\n", latex_tabular(table.header, table.rows),
               "\\end{center}\n", small_print(table.notes));
  }
  write_file(path, text);
}

}  // namespace mfasp
