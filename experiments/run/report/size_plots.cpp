#include "experiments/run/report/size_plots.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "experiments/corpus/parameter_list.hpp"
#include "experiments/report/page.hpp"
#include "experiments/report/plot.hpp"
#include "experiments/run/report/by_solver.hpp"
#include "experiments/run/report/comparison.hpp"
#include "experiments/run/report/measures.hpp"

namespace mfasp {
namespace {

/// A logarithmic axis has no place for a graph without edges.
std::optional<double> edges_of(const ComparedRun& run) {
  if (!run.row->edges || run.row->edges->approximate() == 0) return std::nullopt;
  return run.row->edges->approximate();
}

/// The panel's name as part of a file's, unlike those that are `taken`.
std::string file_name_of(const std::string& panel, std::set<std::string>& taken) {
  constexpr std::size_t longest = 80;
  std::string plain = panel.substr(0, longest);
  std::ranges::replace_if(
      plain, [](unsigned char c) { return std::isalnum(c) == 0; }, '-');

  std::string name = plain;
  for (int number = 2; !taken.insert(name).second; ++number) name = concat(plain, '-', number);
  return name;
}

/// A sentence on the parameters in which the instances differ, or nothing.
std::string note_on_changes(const std::vector<const ComparedInstance*>& instances) {
  std::map<std::string, std::map<std::string, std::size_t>> counts;
  for (const ComparedInstance* instance : instances) {
    ++counts["family"][instance->row->family];
    for (const auto& [key, value] : parameter_list(instance->row->parameters)) ++counts[key][value];
  }

  std::vector<std::string> changing;
  for (const auto& [key, values] : counts) {
    if (values.begin()->second < instances.size()) changing.push_back(key);
  }
  return changing.empty() ? "" : " What changes along the axis: " + join(changing, ", ") + '.';
}

/// The runs of a panel that all its solvers share, and that have a size.
RunList plotted_runs(const SharedRuns& shared) {
  RunList runs;
  for (const RunsByInstance& solver : shared.by_solver) {
    for (const RunList& repeats : solver) {
      if (edges_of(*repeats[0])) runs.insert(runs.end(), repeats.begin(), repeats.end());
    }
  }
  return runs;
}

/// Returns the numbers of runs that the marks stand for.
std::set<std::size_t> add_marks(const SolverComparison& comparison, const RunList& runs,
                                const Measure& measure, const std::set<std::size_t>& solvers,
                                Plot& plot) {
  std::set<std::size_t> sizes;
  for (const RunGroup& setting : grouped(runs, by_instance(&ComparedInstance::setting))) {
    const double edges = edges_of(*spread_of(setting.runs, edges_of).median).value();
    const std::vector<RunList> lists = comparison.by_solver(setting.runs);
    for (const std::size_t solver : solvers) {
      if (lists[solver].empty()) continue;
      sizes.insert(lists[solver].size());
      if (const std::optional<double> median = measure(*spread_of(lists[solver], measure).median)) {
        plot.series[solver].points.emplace_back(edges, *median);
      } else {
        plot.series[solver].in_margin.push_back(edges);
      }
    }
  }
  return sizes;
}

std::string note_on_marks(const std::set<std::size_t>& sizes) {
  const std::size_t least = *sizes.begin();
  const std::size_t most = *sizes.rbegin();
  if (most == 1) return " Each mark is one run.";
  return concat(" Each mark is the median of ", least < most ? concat(least, " to ") : "", most,
                " runs that differ only in their seeds.");
}

}  // namespace

std::vector<SizePlot> size_plots(const SolverComparison& comparison, const RunList& runs,
                                 const Plot& axes, const Measure& measure,
                                 const std::string& what) {
  // Any other would only fill the margin of every plot.
  std::set<std::size_t> solvers;
  for (const ComparedRun* run : runs) {
    if (measure(*run)) solvers.insert(run->solver);
  }

  std::vector<SizePlot> plots;
  std::set<std::string> names;
  for (const RunGroup& panel : grouped(runs, by_instance(&ComparedInstance::panel))) {
    Plot plot = with_solvers(comparison, axes);
    plot.name += '-' + file_name_of(panel.key, names);
    plot.title = panel.key;
    plot.x_label = "edges";
    plot.log_x = true;

    const SharedRuns shared = comparison.shared(panel.runs);
    const std::set<std::size_t> sizes =
        add_marks(comparison, plotted_runs(shared), measure, solvers, plot);
    if (plot.empty()) continue;

    std::string caption = concat(what, " by the number of edges.", note_on_marks(sizes),
                                 note_on_changes(shared.instances));
    if (std::ranges::any_of(plot.series,
                            [](const Series& one) { return !one.in_margin.empty(); })) {
      caption += concat(" The grey margin has no scale: a mark there has ", plot.margin_label, '.');
    }
    if (solvers.size() < comparison.solvers().size()) {
      caption += concat(" Solvers that have ", plot.margin_label, " at all are left out.");
    }
    plots.push_back({std::move(plot), caption});
  }
  return plots;
}

void add_size_plots(Page& page, const std::vector<SizePlot>& plots) {
  const std::size_t shown = std::min(plots.size(), most_plotted_families);
  for (std::size_t at = 0; at < shown; ++at) page.plot(plots[at].plot, plots[at].caption);
  if (shown < plots.size()) {
    page.note(concat("Only the first ", shown, " of ", plots.size(), " families are plotted."));
  }
}

}  // namespace mfasp
