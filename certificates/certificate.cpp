#include "certificates/certificate.hpp"

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "certificates/scip.hpp"
#include "core/amount.hpp"
#include "core/index.hpp"
#include "core/linux/process.hpp"
#include "core/linux/run_program.hpp"
#include "core/require.hpp"
#include "core/shell.hpp"
#include "core/solution.hpp"
#include "core/stop.hpp"
#include "core/temporary_folder.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/stored/record_file.hpp"
#include "io/stored/save_solution.hpp"
#include "io/text/json.hpp"
#include "mfasp/error.hpp"
#include "mfasp/files.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/answers/write_answer.hpp"
#include "models/kinds/source.hpp"
#include "models/kinds/structural.hpp"
#include "models/model.hpp"
#include "reductions/maps.hpp"
#include "reductions/recipe_maps.hpp"
#include "reductions/source_search.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view checker =
#include <check.py.inc>
    ;
constexpr std::string_view manual =
#include <certificates.md.inc>
    ;
constexpr const char* title = "# A certificate from mfasp, version 1";
constexpr const char* unsolved = "stopped in our own search, before SCIP was started";

/// The files in a folder that a certificate would replace, or that check.py would take for its own.
std::vector<fs::path> files_in_the_way(const std::string& folder) {
  std::vector<fs::path> found;
  if (!fs::exists(folder)) return found;
  for (const fs::path& path : fs::directory_iterator(folder)) {
    if (path.extension() == ".vipr" ||
        among(path.filename().string(),
              {"README.md", "check.py", "graph.col", "source.json", "solution.json"})) {
      found.push_back(path);
    }
  }
  return found;
}

/// One attempt at a certificate, whose files wait in a temporary folder.
struct Draft {
  std::string folder;
  const SolveOptions& how;
  Stop stop{how.time_limit, how.interrupt};
  TemporaryFolder files{};
  std::optional<std::string> scip = find_program("scip");

  Draft(std::string into, const SolveOptions& given) : folder(std::move(into)), how(given) {
    if (!scip) scip = find_program(fs::path(own_program()).replace_filename("scip"));
    require(scip.has_value(), "certify needs SCIP 10 as scip on the PATH",
            "get it with scripts/solvers, or micromamba install -c conda-forge scip");
    require(find_program("python3").has_value(), "certify needs python3 on the PATH");

    std::string first_line;
    std::getline(std::ifstream(folder + "/README.md"), first_line);
    if (const auto old = files_in_the_way(folder); !old.empty() && first_line != title) {
      throw InputError("a certificate would replace this", "use another folder").at(old[0]);
    }
  }

  /// `cost_at` turns a value of the model's objective into a cost.
  [[nodiscard]] Certified finish(const Model& model, const Values& point, Half cost,
                                 const std::string& claim,
                                 const std::function<Half(Amount)>& cost_at) const {
    Certified result{cost, Half{0}};
    result.failure =
        prove(fs::absolute(*scip), model, point, files.path(), stop, [&](Amount bound) {
          result.lower_bound = std::max(result.lower_bound, cost_at(std::max<Amount>(bound, 0)));
          if (how.progress) how.progress(cost, result.lower_bound);
        });
    if (result.failure.empty()) {
      const Finished check = run_program({"python3", "-I", "-", files.path()}, checker, stop);
      if (check.status != 0) result.failure = "check.py failed\n" + last_words(check.error);
    }
    if (!result.failure.empty()) {
      if (stop.requested()) return {cost, result.lower_bound, "stopped before the proof had ended"};
      const std::string kept = folder + "/failed-attempt";
      make_directory(kept);
      fs::copy(files.path(), kept, fs::copy_options::recursive | fs::copy_options::update_existing);
      return {cost, Half{0}, concat(trim(result.failure), "\nThe answers are kept in ", kept)};
    }

    make_directory(folder);
    for (const fs::path& old : files_in_the_way(folder)) fs::remove(old);
    const std::string_view pages = manual.substr(0, manual.find("\n## What is within reach"));
    write_file(folder + "/README.md",
               concat(title, "\n\n", claim, '\n', pages.substr(pages.find("\n## Checking"))));
    fs::copy(files.path(), folder);
    write_file(folder + "/check.py", checker);
    return {cost, cost};
  }
};

}  // namespace

Certified make_certificate(const Graph& graph, const std::string& into, const SolveOptions& how,
                           const std::vector<std::string>& ignored) {
  const Draft draft(into, how);
  const SolveResult best = solve(graph, {.time_limit = how.time_limit, .interrupt = how.interrupt});
  if (!best.optimal) return {best.cost, best.lower_bound, unsolved};

  write_graph(draft.files.path() + "/graph.col", {graph});
  save_solution(draft.files.path() + "/solution.json", best.stabilizer, Names(), {}, ignored);
  const std::string claim =
      concat("The least cost of a stabilizer of `graph.col` is ", to_string(best.cost), '.');
  // No cost is negative, so the cost 0 needs no rows.
  const Model model = structural_model(NamedGraph{best.cost == Half{0} ? Graph() : graph});
  const Values point = values_of(model, graph, solution_of(best.stabilizer));
  return draft.finish(model, point, best.cost, claim, [](Amount twice) { return Half{twice}; });
}

Certified make_certificate(const Record& record, const std::string& into, const SolveOptions& how,
                           const std::vector<std::string>& ignored) {
  const Maps maps = maps_of(record.recipe);
  if (maps.doubt) throw InputError("no theorem gives this graph's optimum", "use more --copies");
  const Draft draft(into, how);
  const SourceOptimum best = maps.solve_source({.stop = draft.stop});
  const Half cost = maps.cost_of(best.members.size());
  if (!best.proved()) return {cost, maps.cost_of(best.lower_bound), unsolved};

  std::vector<std::string> cover;
  for (const Index member : best.members) cover.push_back(maps.names[member]);
  write_file(draft.files.path() + "/source.json", record_text(record));
  Json solution = Json::object({{"cover", cover}, {"cost", cost}});
  if (!ignored.empty()) solution.set("ignored", ignored);
  write_file(draft.files.path() + "/solution.json", solution.dump() + '\n');
  const std::string claim = concat(
      "A least cover of the source in `source.json` has size ", cover.size(),
      ". By the reduction's theorem, the least\ncost of a stabilizer of the reduced graph is ",
      to_string(cost), ". That last step is cited and not checked.");
  const Model model = source_model(record, 0);
  return draft.finish(model, values_of(maps, best.members), cost, claim,
                      [&](Amount size) { return maps.cost_of(static_cast<std::size_t>(size)); });
}

}  // namespace mfasp
