// The summary and the plots of a random results.csv, against a second computation from that table.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <map>
#include <numeric>
#include <set>
#include <string>
#include <vector>

#include "core/random.hpp"
#include "core/text.hpp"
#include "experiments/tables/untyped.hpp"
#include "tests/basics.hpp"
#include "tests/experiments/run/fixture.hpp"

namespace mfasp {
namespace {

using Values = std::vector<double>;

constexpr double limit = 10;
constexpr int instances = 8;
constexpr int repeats = 3;
const std::vector<std::string> solvers{"exact", "liar", "opt-approx", "patchy"};

double number(const Row& row, const std::string& column) { return std::stod(row[column]); }

double mean(const Values& values) {
  return std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
}

double median(Values values) {
  std::ranges::sort(values);
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

/// The last two instances have open optima. On the very last, "patchy" was interrupted.
Row random_run(Random& random, int instance, const std::string& solver) {
  const int least = 4 + instance;
  const bool is_open = instance >= instances - 2;
  const bool claims = solver == "liar" || (solver == "exact" && !is_open && random.chance(3, 4));
  const int cost = claims && solver == "exact" ? least : least + random.below(4);
  const int cover = 1 + random.below(3);
  Row row{{{"file", concat(instance)},
           {"family", "net"},
           {"parameters", concat("n=", instance / 2)},
           {"vertices", "100"},
           {"edges", concat(100 + 7 * instance)},
           {"solver", solver},
           {"seconds", fixed(random.between(1, 9999) / 1000.0, 3)},
           {"time_limit", "10"},
           {"optimum", is_open ? "" : concat(least)},
           {"upper_bound", concat(is_open ? least + 2 : least)},
           {"version", "2"}}};
  if (solver == "patchy" && (instance == instances - 1 || random.chance(1, 3))) {
    row.set("status", instance == instances - 1 ? "lost" : "crash");
    return row;
  }

  const bool is_late = solver == "patchy" && random.chance(1, 3);
  row.values.insert({{"status", claims ? "feasible" : "timeout"},
                     {"cost", concat(cost)},
                     {"claims_optimal", claims ? "true" : "false"},
                     {"late", is_late ? "true" : "false"},
                     {"lower_bound", concat(claims ? cost : 2)},
                     {"cover_size", concat(cover)},
                     {"seconds_to_best", fixed(number(row, "seconds") / 2, 3)}});
  if (solver == "opt-approx") row.set("status", "feasible");
  if (!is_open) {
    row.values.insert({{"ratio", fixed(1.0 * cost / least, 12)},
                       {"cover_ratio", concat(cover)},
                       {"bound_applies", "true"}});
  }
  return row;
}

class Recomputed : public Runs {
 protected:
  void SetUp() override {
    Runs::SetUp();
    Random random(36);
    for (int instance = 0; instance < instances; ++instance) {
      for (const std::string& solver : solvers) {
        for (int repeat = 0; repeat < repeats; ++repeat) {
          runs.push_back(random_run(random, instance, solver));
        }
      }
    }
    std::vector<std::string> columns;
    for (const auto& [column, cell] : runs[0].values) columns.push_back(column);
    write_table("results.csv", columns, runs);
    report("results.csv");

    for (const Row& run : runs) {
      double& least = best.try_emplace(run["file"], number(run, "upper_bound")).first->second;
      if (!run["cost"].empty()) least = std::min(least, number(run, "cost"));
    }
  }

  static bool proved(const Row& run) {
    return run["solver"] == "exact" && run["claims_optimal"] == "true";
  }
  static bool answered(const Row& run) { return run["late"] == "false"; }
  static bool is_compared(const Row& run) { return number(run, "file") < instances - 1; }
  double ratio(const Row& run) { return number(run, "cost") / best.at(run["file"]); }

  /// The others answer every instance.
  bool is_common(const Row& run) {
    return std::ranges::any_of(runs, [&](const Row& other) {
      return other["solver"] == "patchy" && other["file"] == run["file"] && answered(other);
    });
  }

  /// The counts and the worst values, which are over all finished runs.
  void count(const Row& run, std::map<std::string, double>& figures) {
    figures["unfinished"] += run["status"] == "lost";
    if (run["status"] == "lost") return;
    figures["runs"] += 1;
    figures["answered"] += answered(run);
    figures["late"] += run["late"] == "true";
    figures["proved"] += proved(run);
    figures["false_claims"] += run["claims_optimal"] == "true" && ratio(run) > 1;
    figures["optimum_known"] += !run["optimum"].empty();
    figures["found_optimum"] += answered(run) && run["cost"] == run["optimum"];
    figures["mapped_back"] += !run["cover_size"].empty();
    figures["guaranteed"] += run["solver"] == "opt-approx";

    const auto keep_worst = [&](const char* name, double value, double bound) {
      figures[name] = std::max(figures[name], value);
      figures["factor_violations"] += value > bound;
    };
    if (!run["ratio"].empty()) {
      keep_worst("worst_cover_over_f", number(run, "cover_ratio") / ratio(run), 2);
    }
    if (run["solver"] == "opt-approx") {
      keep_worst("worst_over_guarantee", ratio(run) / std::min(best.at(run["file"]), 10.0), 1);
    }
  }

  std::map<std::string, double> figures_of(const std::string& solver) {
    std::map<std::string, double> figures;
    std::map<std::string, Values> all;
    std::map<std::string, Values> common;
    std::map<std::string, std::map<std::string, Values>> by_instance;
    for (const Row& run : runs) {
      if (run["solver"] == solver) count(run, figures);
      if (run["solver"] != solver || !is_compared(run)) continue;

      const double seconds = number(run, "seconds");
      all["par2"].push_back(proved(run) ? seconds : 2 * limit);
      all["log"].push_back(std::log(1 + (proved(run) ? seconds : limit)));
      const bool has_gap = answered(run) && solver != "liar";
      all["gap"].push_back(has_gap ? 1 - number(run, "lower_bound") / number(run, "cost") : 1);
      all["seconds"].push_back(seconds);
      by_instance["seconds"][run["file"]].push_back(seconds);
      if (!answered(run)) continue;
      all["to best"].push_back(number(run, "seconds_to_best"));
      all["ratio"].push_back(ratio(run));
      by_instance["ratio"][run["file"]].push_back(ratio(run));
      figures["common_ratio_runs"] += is_common(run);
      if (is_common(run)) common[run["file"]].push_back(ratio(run));
    }

    for (const auto& [file, values] : common) all["common"].push_back(mean(values));
    for (const auto& [measure, lists] : by_instance) {
      for (const auto& [file, values] : lists) {
        all["mean_" + measure].push_back(mean(values));
        all["repeats_best_" + measure].push_back(std::ranges::min(values));
        all["repeats_median_" + measure].push_back(median(values));
        all[concat("repeats_", measure, "_spread")].push_back(std::ranges::max(values) -
                                                              std::ranges::min(values));
      }
    }
    for (const auto& [name, values] : all) {
      if (name.starts_with("repeats_") || name == "mean_ratio" || name == "par2") {
        figures[name] = mean(values);
      }
    }
    figures.insert({{"geometric_mean", std::exp(mean(all["log"])) - 1},
                    {"mean_gap", mean(all["gap"])},
                    {"common_ratio", mean(all["common"])},
                    {"median_seconds", median(all["seconds"])},
                    {"median_seconds_to_best", median(all["to best"])},
                    {"worst_ratio", std::ranges::max(all["ratio"])},
                    {"compared_runs", all["par2"].size()},
                    {"compared_instances", by_instance["seconds"].size()},
                    {"ratio_runs", all["ratio"].size()},
                    {"ratio_instances", by_instance["ratio"].size()},
                    {"seconds_to_best_runs", all["to best"].size()}});
    return figures;
  }

  std::vector<Row> runs;
  std::map<std::string, double> best;
};

TEST_F(Recomputed, EachFigureOfTheSummary) {
  const std::string printed = report("results.csv --json");
  for (const std::string& solver : solvers) {
    const Row row = by_solver("summary.csv").at(solver);
    std::map<std::string, double> figures = figures_of(solver);
    EXPECT_EQ(row["ratios_comparable"] == "true", figures["ratio_instances"] == instances - 1);
    for (const auto& [column, cell] : row.values) {
      if (among(column, {"solver", "solver_version", "version", "ratios_comparable"})) continue;
      ASSERT_EQ(cell.empty(), !figures.contains(column)) << solver << ' ' << column;
      if (!cell.empty()) {
        EXPECT_NEAR(std::stod(cell), figures[column], 1e-6) << solver << ' ' << column;
      }
    }
    EXPECT_TRUE(
        contains(printed, concat(R"({"solver": ")", solver, R"(", "runs": )", row["runs"], ',')));
  }
}

TEST_F(Recomputed, EachNumberInAPlotWasMeasured) {
  const auto digits = [](double value) { return fixed(value, 6); };
  // By solver and quantity.
  std::map<std::string, std::map<std::string, std::set<std::string>>> measured;
  for (const Row& run : runs) {
    auto& values = measured[run["solver"]];
    for (const char* column : {"edges", "ratio", "cover_ratio"}) {
      if (!run[column].empty()) values[column].insert(digits(number(run, column)));
    }
    if (proved(run)) values["proof"].insert(digits(number(run, "seconds")));
    if (answered(run)) values["over best"].insert(digits(ratio(run)));
    values["family"] = {"net"};
    // Only one solver has proofs, so it is the fastest.
    values["slowdown"] = {digits(1)};
    for (int count = 1; count < instances; ++count) {
      values["count"].insert(digits(count));
      values["share"].insert(digits(count / (instances - 1.0)));
    }
  }

  const std::map<std::string, std::vector<std::string>> axes{
      {"cactus", {"count", "proof"}},
      {"profile", {"slowdown", "share"}},
      {"time-by-size-net", {"edges", "proof"}},
      {"found", {"over best", "share"}},
      {"ratios", {"family", "over best"}},
      {"ratio-by-size-net", {"edges", "over best"}},
      {"cover-ratios", {"ratio", "cover_ratio"}}};
  std::size_t plots = 0;
  for (const auto& file : std::filesystem::directory_iterator(path("plots"))) {
    if (file.path().extension() != ".csv") continue;
    ++plots;
    const std::vector<std::string>& quantities = axes.at(file.path().stem());
    for (const Row& point : read_table(file.path())) {
      auto& values = measured[point["series"]];
      const std::string x = point["x"] == "net" ? "net" : digits(number(point, "x"));
      EXPECT_TRUE(values[quantities[0]].contains(x)) << point.place;
      EXPECT_TRUE(values[quantities[1]].contains(digits(number(point, "y")))) << point.place;
    }
  }
  EXPECT_EQ(plots, axes.size());
}

}  // namespace
}  // namespace mfasp
