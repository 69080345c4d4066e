#include "experiments/claims/factors/report.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "core/fraction.hpp"
#include "core/text.hpp"
#include "experiments/claims/factors/measure.hpp"
#include "experiments/claims/variants.hpp"
#include "experiments/report/csv_table.hpp"
#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "generators/recipe.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/solve.hpp"

namespace mfasp {
namespace {

using Run = FactorRun;

std::string truth(bool value) { return value ? "true" : "false"; }

OutputColumns<Run> factor_columns() {
  return {
      {"instance", [](const Run& run) { return run.source; }},
      {"variant", [](const Run& run) { return variant_name(recipe_of(run.variant)); }},
      {"algorithm", [](const Run& run) { return name_of(run.algorithm); }},
      {"seed", [](const Run& run) { return concat(run.seed); }},
      {"f", [](const Run& run) { return to_decimal(run.f); }},
      {"cover_ratio", [](const Run& run) { return to_decimal(run.cover_ratio); }},
      {"holds", [](const Run& run) { return truth(run.holds()); }},
      {"within_2f", [](const Run& run) { return truth(run.is_within_twice_f()); }},
      {"bound_applies", [](const Run& run) { return truth(run.twice_f_is_promised); }},
      {"problem", [](const Run& run) { return problem_name(recipe_of(run.variant)); }},
      {"k", [](const Run& run) { return run.k ? concat(*run.k) : ""; }},
      {"stabilizer_cost", [](const Run& run) { return to_string(run.stabilizer_cost); }},
      {"size", [](const Run& run) { return concat(run.cover_size); }},
      {"source_best", [](const Run& run) { return concat(run.best_size); }},
      {"source_proved", [](const Run& run) { return truth(run.best_is_proved); }},
      {"reason", [](const Run& run) { return join(run.contradictions, "; "); }},
      {"version", [](const Run&) { return "1"; }},
  };
}

/// The words and the plots use the numbers as the table has them, so that a reader finds the same.
double as_in_table(const Fraction& value) { return std::stod(to_decimal(value)); }

double share_of_twice_f(const Run& run) {
  return as_in_table(run.cover_ratio) / (2 * as_in_table(run.f));
}

const Run& highest_share(const std::vector<Run>& runs) {
  return *std::ranges::max_element(runs, {}, share_of_twice_f);
}

std::string run_text(const Run& run) {
  return concat("a cover ratio of ", fixed(as_in_table(run.cover_ratio), 2),
                " at f = ", fixed(as_in_table(run.f), 3), " (", run.source, ", ",
                variant_name(recipe_of(run.variant)), ", ", name_of(run.algorithm), ", seed ",
                run.seed, ')');
}

std::string where_promised(const std::vector<Run>& all) {
  std::vector<Run> runs = all;
  std::erase_if(runs, [](const Run& run) { return !run.twice_f_is_promised; });
  if (runs.empty()) return "The bound 2f is promised for none of these solutions.";

  const Run& closest = highest_share(runs);
  return concat("Where 2f is promised, the closest of ", counted(all.size(), "solution"),
                " came to ", fixed(100 * share_of_twice_f(closest), 0),
                "% of it: ", run_text(closest), '.');
}

std::string on_printed_mkec(std::vector<Run> runs) {
  std::erase_if(runs, [](const Run& run) { return !is_padded(run.variant); });
  if (runs.empty()) return "";

  std::erase_if(runs, [](const Run& run) { return run.is_within_twice_f(); });
  if (runs.empty()) return " The printed MkEC construction stayed within 2f on these sources.";

  std::vector<std::string> sources;
  for (const Run& run : runs) {
    if (std::ranges::count(sources, run.source) == 0) sources.push_back(run.source);
  }
  return concat(" The printed MkEC construction breaks 2f on ", join(sources, ", "),
                ", at worst with ", run_text(highest_share(runs)), '.');
}

}  // namespace

void add_factor_points(const std::vector<FactorRun>& runs, AnyVariant variant, Plot& plot) {
  for (const Run& run : runs) {
    if (run.variant != variant) continue;
    plot.of(algorithm_title(run.algorithm))
        .points.emplace_back(as_in_table(run.f), as_in_table(run.cover_ratio));
  }
}

std::string factor_summary(const std::vector<FactorRun>& runs) {
  return where_promised(runs) + on_printed_mkec(runs);
}

void report_factors(const std::vector<FactorRun>& runs, const std::string& folder, Page& page) {
  write_csv_table(folder + "/factors.csv", factor_columns(), runs);

  page.heading("The factors on larger sources");
  page.paragraph(factor_summary(runs));
  if (!std::ranges::all_of(runs, &Run::best_is_proved)) {
    page.paragraph(
        "Where a source's optimum is not proved, both ratios are to its best known cover; "
        "factors.csv says which.");
  }
}

}  // namespace mfasp
