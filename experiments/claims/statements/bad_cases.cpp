#include "experiments/claims/statements/bad_cases.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "core/index.hpp"
#include "core/text.hpp"
#include "experiments/claims/checks/approximation.hpp"
#include "experiments/claims/checks/covers.hpp"
#include "experiments/claims/checks/reduction.hpp"
#include "experiments/claims/claim.hpp"
#include "experiments/claims/finding.hpp"
#include "experiments/claims/trial.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/reduction.hpp"
#include "mfasp/set_system.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/worst.hpp"
#include "reductions/maps.hpp"
#include "reductions/reduced_graph.hpp"
#include "solver/matching.hpp"

namespace mfasp {
namespace {

constexpr Vertex most_vertices_to_stabilize = 120;
constexpr std::uint64_t steps_for_an_algorithm = 3000;
constexpr Vertex most_vertices_of_a_source = 12;
constexpr std::uint64_t steps_for_a_map_back = 800;
constexpr std::uint64_t times_as_many_if_thorough = 15;

struct ScoredCase {
  Fraction score;
  Example example;
};

/// It also checks the graph against the claim's bound. Nothing if the claim says nothing of it.
using CaseScore = std::function<std::optional<ScoredCase>(const Graph&)>;

/// Each graph that the search scores is an instance of the trial, which keeps the record.
void search(Trial& trial, Vertex vertices, std::uint64_t steps, const CaseScore& score) {
  std::optional<ScoredCase> last;
  const GraphScore as_instance = [&](const Graph& graph) -> std::optional<double> {
    trial.once([&] {
      last = score(graph);
      if (!last) trial.count_as(0);
    });
    return last ? std::optional(last->score.approximate()) : std::nullopt;
  };
  const auto keep_record = [&](const Worst& found) {
    if (last && found.found_at == found.tried) trial.keep_record(last->example);
  };

  (void)greatest(as_instance,
                 {.vertices = vertices,
                  .time_limit = {},
                  .steps = trial.settings.thorough ? steps * times_as_many_if_thorough : steps,
                  .seed = trial.random.next(),
                  .progress = keep_record});
}

using CheckRatio = std::optional<Fraction> (*)(Trial&, const Graph&, const std::string& legend);

void search_graphs(Trial& trial, Algorithm algorithm, CheckRatio check) {
  const auto score = [&](const Graph& graph) -> std::optional<ScoredCase> {
    const std::optional<Fraction> found = check(trial, graph, "found by search");
    if (!found) return std::nullopt;

    const std::string explanation =
        concat("the record holder: its cost is ", to_string(*found), " times the optimum");
    return ScoredCase{*found,
                      {.instance = graph, .algorithm = algorithm, .explanation = explanation}};
  };
  search(trial, most_vertices_to_stabilize, steps_for_an_algorithm, score);
}

/// The cover's ratio over f, where that is promised to be at most 2. The source's members are the
/// graph's vertices. Those of high degree are the useful ones, so the poor cover drops them first.
std::optional<ScoredCase> score_map_back(Trial& trial, const Graph& graph, const Recipe& recipe) {
  std::vector<Index> order = indices(graph.vertex_count());
  std::ranges::stable_sort(order, std::greater<>(), [&](Vertex v) { return graph.degree(v); });

  trial.about({recipe});
  const ReducedGraph reduced(trial.settings.maps(recipe));
  const Index x = source_optimum(recipe);
  const auto stabilizer =
      std::get<Stabilizer>(reduced.map_forward(minimal_cover(reduced.maps(), order)));
  const BothRatios ratios = expect_cover_within_bound(trial, reduced, stabilizer, x);
  if (!reduced.maps().promises_2f(ratios.f, x)) return std::nullopt;

  const Example example{.instance = recipe,
                        .solution = stabilizer,
                        .explanation = concat("the closest to 2f: at f = ", to_string(ratios.f),
                                              " the cover's ratio is ", to_string(ratios.cover))};
  trial.about(example);
  trial.expect_at_most(ratios.cover, ratios.f * 2, "the cover's ratio");
  return ScoredCase{ratios.cover / ratios.f, example};
}

/// As many edges are to be spanned as can be disjoint.
void search_mkec(Trial& trial) {
  const auto score = [&](const Graph& graph) -> std::optional<ScoredCase> {
    if (graph.edge_count() == 0) return std::nullopt;
    return score_map_back(trial, graph, {Mkec{{graph}, decompose(graph).matching_number()}});
  };
  search(trial, most_vertices_of_a_source, steps_for_a_map_back, score);
}

/// Each vertex gives the set of itself and its neighbours. An isolated one would force its set.
void search_set_cover(Trial& trial) {
  const auto score = [&](const Graph& graph) -> std::optional<ScoredCase> {
    SetSystem system{graph.vertex_count(), {}};
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      if (graph.degree(v) == 0) return std::nullopt;

      std::vector<Element> set(graph.neighbours(v).begin(), graph.neighbours(v).end());
      set.insert(std::ranges::lower_bound(set, v), v);
      system.sets.push_back(std::move(set));
    }
    return score_map_back(trial, graph, {SetCover{system}});
  };
  search(trial, most_vertices_of_a_source, steps_for_a_map_back, score);
}

}  // namespace

std::vector<Claim> bad_case_claims() {
  return {{"search-opt-approx", "Our search against opt-approx",
           "A search for bad graphs finds none on which opt-approx passes Theorem 2's bound.",
           [](Trial& trial) { search_graphs(trial, Algorithm::opt_approx, check_opt_approx); }},
          {"search-tutte-ones", "Our search against tutte-ones",
           "A search for bad graphs finds none on which tutte-ones passes Theorem 28's bound.",
           [](Trial& trial) { search_graphs(trial, Algorithm::tutte_ones, check_tutte_ones); }},
          {"search-mkec-mapper", "Our search against the MkEC map back",
           "A search for bad sources and stabilizers finds none that breaks Theorem 13 on our "
           "repaired graph.",
           search_mkec},
          {"search-setcover-mapper", "Our search against the Set Cover map back",
           "A search for bad sources and stabilizers finds none that breaks Theorem 17.",
           search_set_cover}};
}

}  // namespace mfasp
