#include <algorithm>
#include <numeric>
#include <set>

#include "core/text.hpp"
#include "experiments/report/page.hpp"
#include "experiments/run/results.hpp"

namespace mfasp {
namespace {

using Tone = Cell::Tone;
using Style = Series::Style;

double value_of(const Row& row, const std::string& column) {
  return row.number(column).value_or(0).approximate();
}

/// Times below a millisecond are not measured, and a logarithmic axis has no 0.
double seconds_of(const Row& row) {
  if (row["seconds"].empty())
    throw InputError(row.place + ": a run that solved its instance has no time in column seconds");
  return std::max(value_of(row, "seconds"), 0.001);
}

bool solved(const Row& row) {
  return row["status"] == "optimal" || (row["status"] == "feasible" && !row["ratio"].empty() &&
                                        value_of(row, "ratio") < 1 + 1e-6);
}

std::string file_name_for(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char c) { return std::isalnum(c) == 0; }, '-');
  return text;
}

/// As in "steiner n=9, seed 1". A file's own name is a hash, which tells a solver nothing.
std::string instance_name(const Row& row) {
  if (row["seed"].empty()) return row["family"];
  return concat(trim(row["family"] + ' ' + row["parameters"]), ", seed ", row["seed"]);
}

Tone tone_of(const std::string& status) {
  if (status == "optimal" || status == "feasible") return Tone::plain;
  return status == "timeout" || status == "refused" ? Tone::expected : Tone::bad;
}

class Report {
 public:
  Report(std::vector<Row> rows, const std::string& folder)
      : rows_(std::move(rows)), page_(folder, "mfasp: solvers on a corpus") {
    solvers_ = distinct("solver");
    files_ = distinct("file");
  }

  std::vector<std::string> write() {
    page_.paragraph(
        concat(counted(solvers_.size(), "solver"), " on ", counted(files_.size(), "instance"),
               ", with a limit of ", join(distinct("time_limit"), " or "),
               " s a run. Every answer was verified in exact arithmetic. An instance counts as "
               "solved when the run ended in time with a valid answer at the optimum, whether or "
               "not the solver proved that."));
    counts();
    page_.heading("Time");
    times();
    times_by_size();
    page_.heading("Quality");
    ratios();
    ratios_by_size();
    instances();
    failures();
    return page_.save();
  }

 private:
  [[nodiscard]] std::vector<std::string> distinct(const std::string& column) const {
    std::vector<std::string> values;
    std::set<std::string> seen;
    for (const Row& row : rows_) {
      if (seen.insert(row[column]).second) values.push_back(row[column]);
    }
    return values;
  }

  void counts() {
    std::vector<std::string> header{"Solver", "Solved"};
    const std::vector<std::string> statuses = distinct("status");
    header.insert(header.end(), statuses.begin(), statuses.end());
    std::vector<std::vector<Cell>> table;
    for (const std::string& solver : solvers_) {
      const auto count = [&](const auto& test) {
        return std::to_string(std::ranges::count_if(
            rows_, [&](const Row& row) { return row["solver"] == solver && test(row); }));
      };
      const std::string all = count([](const Row&) { return true; });
      table.push_back({{solver, Tone::name}, {concat(count(solved), " of ", all), Tone::number}});
      for (const std::string& status : statuses) {
        table.back().push_back(
            {count([&](const Row& row) { return row["status"] == status; }), Tone::number});
      }
    }
    page_.heading("Solved counts");
    page_.table(header, table);
  }

  void times() {
    std::map<std::string, double> fastest;
    for (const Row& row : rows_) {
      if (!solved(row)) continue;
      double& best = fastest.emplace(row["file"], seconds_of(row)).first->second;
      best = std::min(best, seconds_of(row));
    }
    Plot cactus{"cactus", "Cactus plot", "instances solved", "seconds", false, true};
    Plot profile{"profile", "Performance profile", "time over the fastest solver's",
                 "share of instances solved", true};
    double widest = 2;
    for (const std::string& solver : solvers_) {
      std::multiset<double> seconds;
      std::multiset<double> factors;
      for (const Row& row : rows_) {
        if (row["solver"] != solver || !solved(row)) continue;
        seconds.insert(seconds_of(row));
        widest = std::max(widest, *factors.insert(seconds_of(row) / fastest[row["file"]]));
      }
      auto& curve = cactus.of(solver, Style::line).points;
      for (const double time : seconds) curve.emplace_back(curve.size() + 1, time);
      auto& steps = profile.of(solver, Style::steps).points;
      if (!factors.empty()) steps.emplace_back(1, 0);
      for (const double factor : factors)
        steps.emplace_back(factor,
                           static_cast<double>(steps.size()) / static_cast<double>(files_.size()));
    }
    for (Series& series : profile.series) {
      if (!series.points.empty())
        series.points.emplace_back(widest * 1.1, series.points.back().second);
    }
    if (cactus.empty())
      page_.paragraph("No run solved an instance, so there are no times to compare.");
    page_.plot(cactus,
               "Each solver's solved instances in order of their time. Lower and further right is "
               "better.");
    page_.plot(profile,
               "The share of all instances solved within a factor of the fastest solver's time. "
               "Higher is better.");
  }

  void times_by_size() {
    for (const std::string& family : distinct("family")) {
      Plot plot{"time-by-size-" + file_name_for(family), family, "edges", "seconds", true, true};
      for (const std::string& solver : solvers_) plot.of(solver);
      for (const Row& row : rows_) {
        if (row["family"] != family || !solved(row) || !is_digits(row["edges"])) continue;
        plot.of(row["solver"])
            .points.emplace_back(std::max(std::stod(row["edges"]), 1.0), seconds_of(row));
      }
      page_.plot(
          plot, concat("The time of each run that solved an instance of the family ", family, '.'));
    }
  }

  void ratios() {
    Plot by_family{"ratios", "Cost over the optimum, by family", "", "cost / optimum"};
    Plot against{"cover-ratios", "Cover ratio against stabilizer ratio", "stabilizer ratio f",
                 "cover size / optimum"};
    by_family.categories = distinct("family");
    std::vector<std::vector<Cell>> table;
    double highest = 1.1;
    for (const std::string& family : by_family.categories) {
      std::vector<Cell> cells{{family, Tone::name}};
      for (const std::string& solver : solvers_) {
        const double x =
            static_cast<double>(table.size()) + 0.6 * ((static_cast<double>(cells.size()) - 0.5) /
                                                           static_cast<double>(solvers_.size()) -
                                                       0.5);
        std::vector<double> found;
        by_family.of(solver);
        against.of(solver);
        for (const Row& row : rows_) {
          if (row["solver"] != solver || row["family"] != family || row["ratio"].empty()) continue;
          found.push_back(value_of(row, "ratio"));
          by_family.of(solver).points.emplace_back(x, found.back());
          if (row["cover_ratio"].empty()) continue;
          against.of(solver).points.emplace_back(found.back(), value_of(row, "cover_ratio"));
          highest = std::max(highest, found.back());
        }
        const double mean = std::accumulate(found.begin(), found.end(), 0.0) /
                            static_cast<double>(std::max<std::size_t>(found.size(), 1));
        cells.push_back({found.empty()
                             ? "none"
                             : concat(fixed(mean, 3), " (", fixed(std::ranges::max(found), 3), ')'),
                         Tone::number});
      }
      table.push_back(std::move(cells));
    }
    if (!against.empty()) against.of("2f", Style::bound).points = {{1, 2}, {highest, 2 * highest}};
    page_.plot(by_family, "One mark for each valid answer whose optimum is known.");
    page_.plot(against,
               "Each valid answer to a reduced instance, mapped back. The line 2f binds the "
               "repaired MkEC graph, and Set Cover with one copy an element.");
    std::vector<std::string> header{"Family"};
    header.insert(header.end(), solvers_.begin(), solvers_.end());
    page_.paragraph("Cost over the optimum: the mean, and in brackets the worst.");
    page_.table(header, table);
  }

  /// For each family in which some answer is not the best known.
  void ratios_by_size() {
    for (const std::string& family : distinct("family")) {
      Plot plot{"ratio-by-size-" + file_name_for(family), family, "edges", "cost / best known cost",
                true};
      for (const std::string& solver : solvers_) plot.of(solver, Style::line);
      std::set<std::string> sizes;
      std::set<double> ratios;
      for (const Row& row : rows_) {
        const double known = value_of(row, row["optimum"].empty() ? "upper_bound" : "optimum");
        if (row["family"] != family || row["cost"].empty() || known <= 0 ||
            !is_digits(row["edges"]))
          continue;
        sizes.insert(row["edges"]);
        plot.of(row["solver"], Style::line)
            .points.emplace_back(std::stod(row["edges"]),
                                 *ratios.insert(value_of(row, "cost") / known).first);
      }
      if (sizes.size() < 2 || *ratios.rbegin() < 1.001) continue;
      for (Series& series : plot.series) std::ranges::sort(series.points);
      plot.log_y = *ratios.rbegin() > 10;
      page_.plot(
          plot,
          concat("Each solver's cost on the instances of the family ", family,
                 ", over the optimum or, where that is unknown, the corpus's best solution."));
    }
  }

  void instances() {
    std::map<std::string, std::vector<Cell>> by_file;
    for (const Row& row : rows_) {
      std::vector<Cell>& cells = by_file[row["file"]];
      if (cells.empty()) {
        cells = {
            {instance_name(row)}, {row["edges"], Tone::number}, {row["optimum"], Tone::number}};
        cells.resize(3 + solvers_.size(), {"", Tone::number});
      }
      const auto column = std::ranges::find(solvers_, row["solver"]) - solvers_.begin();
      const std::string at = row["cost"].empty() ? "" : " at " + row["cost"];
      cells.begin()[3 + column] = row["status"] == "optimal"
                                      ? Cell{row["seconds"], Tone::number}
                                      : Cell{row["status"] + at, tone_of(row["status"])};
    }
    std::vector<std::string> header{"Instance", "Edges", "Optimum"};
    header.insert(header.end(), solvers_.begin(), solvers_.end());
    std::vector<std::vector<Cell>> table;
    table.reserve(files_.size());
    for (const std::string& file : files_) table.push_back(by_file[file]);
    page_.heading("Instances");
    page_.paragraph("The seconds until an optimum was proved, or else how the run ended.");
    page_.table(header, table);
  }

  void failures() {
    std::vector<std::vector<Cell>> table;
    for (const Row& row : rows_) {
      const std::string& status = row["status"];
      if (tone_of(status) == Tone::plain) continue;
      table.push_back({{row["solver"], Tone::name},
                       {status, tone_of(status)},
                       {instance_name(row)},
                       {row["file"]},
                       {row["detail"]},
                       {row["stderr"], Tone::code}});
    }
    std::ranges::stable_sort(table, {}, [](const std::vector<Cell>& cells) {
      return std::pair(cells[1].tone != Tone::bad, cells[0].text);
    });
    page_.heading("Failures");
    if (table.empty()) return page_.paragraph("None.");
    page_.table({"Solver", "Status", "Instance", "File", "Detail", "Standard error"}, table);
  }

  std::vector<Row> rows_;
  Page page_;
  std::vector<std::string> solvers_;
  std::vector<std::string> files_;
};

}  // namespace

std::vector<std::string> write_results_report(std::vector<Row> rows, const std::string& folder) {
  return Report(std::move(rows), folder).write();
}

}  // namespace mfasp
