#include "certificates/certificate.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "certificates/component_bound.hpp"
#include "certificates/folder.hpp"
#include "certificates/price_model.hpp"
#include "certificates/readme.hpp"
#include "certificates/scip.hpp"
#include "core/amount.hpp"
#include "core/any_graph.hpp"
#include "core/index.hpp"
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
#include "io/text/csv_line.hpp"
#include "io/text/json.hpp"
#include "mfasp/certify.hpp"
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
#include "solver/matching.hpp"

namespace mfasp {
namespace {

constexpr std::string_view checker =
#include <check.py.inc>
    ;

/// One attempt at a certificate, whose files wait in a temporary folder.
class Draft {
 public:
  /// Finds what would stop the certificate at the end, before any time goes into it.
  Draft(const std::string& folder, const CertifyOptions& options)
      : folder_(folder), options_(options), stop_(options.time_limit, options.interrupt) {
    require_room_for_certificate(folder);
    require(find_program(options.python).has_value(),
            concat("certify needs ", options.python, " on the PATH"));
  }

  /// Of our solution.
  Half cost{};

  [[nodiscard]] const Stop& stop() const { return stop_; }
  [[nodiscard]] std::string path(std::string_view name) const {
    return concat(files_.path(), '/', name);
  }

  /// Has the point proved optimal. `cost_at` turns a value of the model's objective into a cost.
  [[nodiscard]] ProofAttempt prove_optimal(const Model& model, const Values& point,
                                           const std::function<Half(Amount)>& cost_at) {
    return prove(model, point, files_.path(), stop_, [&](Amount bound) {
      reached_ = std::max(reached_, cost_at(std::max<Amount>(bound, 0)));
      if (options_.progress) options_.progress(cost, reached_);
    });
  }

  [[nodiscard]] Certified stopped() const {
    return {.cost = cost, .lower_bound = reached_, .failure = "stopped before the proof had ended"};
  }

  /// If the proof has not failed and check.py accepts it, moves the certificate into its folder.
  [[nodiscard]] Certified finish(Argument argument, const std::string& claim,
                                 std::string failure) const {
    const Json about = Json::object({{"format", "mfasp-certificate"},
                                     {"version", certificate_version},
                                     {"argument", name_of(argument)}});
    write_file(path("certificate.json"), about.dump() + '\n');
    if (failure.empty()) {
      const Finished check =
          run_program({options_.python, "-I", "-", files_.path()}, checker, stop_);
      if (check.status != 0) failure = "check.py failed\n" + last_words(check.error);
    }

    if (failure.empty()) {
      write_file(path("README.md"), certificate_readme(argument, claim, options_.ignored));
      write_file(path("check.py"), checker);
      install_certificate(files_.path(), folder_);
      return {.certified = true, .cost = cost, .lower_bound = cost, .argument = name_of(argument)};
    }
    if (stop_.requested()) return stopped();
    return {.cost = cost,
            .failure = concat(trim(failure), '\n', keep_failed_attempt(files_.path(), folder_))};
  }

 private:
  const std::string& folder_;
  const CertifyOptions& options_;
  Stop stop_;
  TemporaryFolder files_;
  Half reached_{};
};

Certified unsolved(Half cost, Half lower_bound) {
  return {.cost = cost,
          .lower_bound = lower_bound,
          .failure = "stopped in our own search, before SCIP was started"};
}

void write_names(const std::string& path, const Names& names, Vertex count) {
  Output output(path);
  output.write(csv_line({"vertex", "name"}));
  for (Vertex v = 0; v < count; ++v) output.write(csv_line({std::to_string(v + 1), names[v]}));
  output.commit();
}

/// Tries the arguments in the order of their cost. The last one holds for every graph.
Certified prove_graph(Draft& draft, const AnyGraph& holder, const Stabilizer& best) {
  const Graph& graph = holder.listed();
  const std::string claim =
      concat("The graph in `graph.col` has ", counted(graph.vertex_count(), "vertex", "vertices"),
             " and ", counted(graph.edge_count(), "edge"), ", each of weight 1.\n",
             "The least cost of a stabilizer of `graph.col` is ", to_string(draft.cost), '.');

  const Decomposition parts = decompose(graph);
  if (component_bound(graph, parts, draft.stop()) == draft.cost) {
    write_empty_proof(draft.path("proof.vipr"));
    return draft.finish(Argument::components, claim, {});
  }

  if (const std::optional<PriceModel> prices = price_model(graph, parts, best, draft.stop())) {
    const ProofAttempt attempt = draft.prove_optimal(
        prices->model, prices->point, [&](Amount value) { return prices->cost_at(value); });
    // This model is only a lower bound, so a cheaper point of it shows no fault.
    if (!attempt.found_cheaper) return draft.finish(Argument::prices, claim, attempt.failure);
  }

  if (draft.stop().requested()) return draft.stopped();
  const Model model = structural_model(holder);
  const ProofAttempt attempt = draft.prove_optimal(
      model, values_of(model, graph, solution_of(best)), [](Amount twice) { return Half{twice}; });
  return draft.finish(Argument::structural, claim, attempt.failure);
}

}  // namespace

Certified make_certificate(const AnyGraph& graph, const std::string& folder,
                           const CertifyOptions& options) {
  Draft draft(folder, options);
  const SolveResult best =
      solve(graph.listed(), {.time_limit = options.time_limit, .interrupt = options.interrupt});
  if (!best.optimal) return unsolved(best.cost, best.lower_bound);
  draft.cost = best.cost;

  write_graph(draft.path("graph.col"), {graph.listed()});
  write_names(draft.path("names.csv"), graph.names(), graph.listed().vertex_count());
  save_solution(draft.path("solution.json"), best.stabilizer, Names(), {}, options.ignored);
  return prove_graph(draft, graph, best.stabilizer);
}

Certified make_certificate(const Record& record, const std::string& folder,
                           const CertifyOptions& options) {
  const Maps maps = maps_of(record.recipe);
  if (maps.doubt) throw InputError("no theorem gives this graph's optimum", "use more --copies");
  Draft draft(folder, options);
  const SourceOptimum best = maps.solve_source({.stop = draft.stop()});
  draft.cost = maps.cost_of(best.members.size());
  if (!best.proved()) return unsolved(draft.cost, maps.cost_of(best.lower_bound));

  std::vector<std::string> cover;
  for (const Index member : best.members) cover.push_back(maps.names[member]);
  Json solution = Json::object({{"cover", cover}, {"cost", draft.cost}});
  if (!options.ignored.empty()) solution.set("ignored", options.ignored);
  write_file(draft.path("solution.json"), solution.dump() + '\n');
  write_file(draft.path("source.json"), record_text(record));

  const std::string claim = concat(
      "`source.json` describes a graph with ", with_commas(record.size.vertices), " vertices and ",
      with_commas(record.size.edges), " edges, each of weight 1.\n",
      "A least cover of the source in `source.json` has size ", cover.size(),
      ". By the reduction's theorem, the least\ncost of a stabilizer of that graph is ",
      to_string(draft.cost), ". That last step is cited and not checked.\n",
      "You can check it by hand: the construction and the proof are further down this page.");
  const ProofAttempt attempt = draft.prove_optimal(
      source_model(record, 0), values_of(maps, best.members),
      [&](Amount size) { return maps.cost_of(static_cast<std::size_t>(size)); });
  return draft.finish(Argument::source, claim, attempt.failure);
}

}  // namespace mfasp
