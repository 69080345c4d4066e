#include "reductions/check_solution.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "core/any_graph.hpp"
#include "core/fraction.hpp"
#include "core/index.hpp"
#include "core/require.hpp"
#include "core/size.hpp"
#include "core/text.hpp"
#include "io/stored/block_solution_file.hpp"
#include "io/stored/solution_file.hpp"
#include "io/text/input.hpp"
#include "io/text/json_reader.hpp"
#include "mfasp/block_graph.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/verify.hpp"
#include "reductions/reduced_graph.hpp"
#include "solver/stability.hpp"

namespace mfasp {
namespace {

std::string misstated_cost(const Fraction& stated, const Fraction& cost) {
  return "the file states a cost of " + to_string(stated) + ", but c sums to " + to_string(cost);
}

/// A cost such as 4/3 has no exact decimal, so a stated decimal may differ in the tenth place.
bool states_cost(const Fraction& stated, const Fraction& cost, const Fraction& slack) {
  const bool has_decimal = to_string(cost).find('/') == std::string::npos;
  const Fraction allowed = has_decimal ? slack : slack + Fraction(1, 1'000'000'000);
  return stated <= cost + allowed && cost <= stated + allowed;
}

CheckedSolution check_listed(const JsonReader& json, const AnyGraph& graph,
                             const Fraction& tolerance) {
  SolutionFile file = read_solution(json, graph.listed(), graph.names(), tolerance > 0);
  CheckedSolution checked{.graph = graph,
                          .solution = {},
                          .claims_optimal = file.claims_optimal,
                          .had_witness = file.solution.matching && file.solution.y,
                          .cost_slack = tolerance * (file.solution.c.size() + 1)};
  if (file.without_y) {
    checked.violation = "y has no value for vertex " + in_quotes(graph.names()[*file.without_y]);
  } else {
    checked.violation = check_and_complete(graph.listed(), file.solution, graph.names(), tolerance);
  }
  checked.solution = std::move(file.solution);

  if (!checked.violation && file.stated_cost &&
      !states_cost(*file.stated_cost, checked.cost(), checked.cost_slack)) {
    checked.violation = misstated_cost(*file.stated_cost, checked.cost());
  }
  return checked;
}

CheckedSolution check_blocks(const JsonReader& json, const AnyGraph& graph) {
  constexpr Index first_number_in_files = 1;
  const BlockSolutionFile file = read_block_solution(json);
  CheckedSolution checked{
      .graph = graph,
      .solution = file.stabilizer,
      .violation = first_block_violation(graph.blocks(), file.stabilizer, first_number_in_files),
      .claims_optimal = file.claims_optimal};
  if (!checked.violation && file.stated_cost && *file.stated_cost != file.stabilizer.cost()) {
    checked.violation = misstated_cost(*file.stated_cost, checked.cost());
  }
  return checked;
}

}  // namespace

CheckedSolution check_solution(Input& input, const Subject& subject, const CheckOptions& options) {
  require(options.tolerance >= 0, "the tolerance must not be negative");
  const JsonReader json(input);
  const Form form = holds_block_solution(json) ? Form::blocks : Form::listed;
  const Form subject_form =
      subject.graph ? subject.graph->form() : subject.record.value().record.form;
  if (form == Form::blocks && subject_form != Form::blocks) {
    throw InputError("this solution is in block form, but the graph is not",
                     "expand it with 'mfasp convert GRAPH.blocks SOLUTION -o OUT.json'")
        .at(input.name());
  }

  std::optional<ReducedGraph> reduced;
  if (subject.record) {
    // A graph whose edges are in memory already is not too large to build once more.
    const bool is_listed = subject.graph && subject_form == Form::listed;
    reduced.emplace(
        subject.record->build(form, is_listed ? any_number_of_edges : options.max_edges));
  }
  AnyGraph graph = subject.graph ? *subject.graph : reduced.value().graph();
  if (form == Form::listed) graph = graph.expanded(options.max_edges);
  if (subject.graph && reduced) {
    require(graph.same_as(reduced->graph()), "the record describes another graph");
  }

  CheckedSolution checked = form == Form::blocks ? check_blocks(json, graph)
                                                 : check_listed(json, graph, options.tolerance);
  if (reduced && !checked.violation) {
    checked.cover = reduced->map_back(checked.solution, options.prune);
  }
  return checked;
}

CheckedSolution valid_solution(Input& input, const Subject& subject, const CheckOptions& options) {
  CheckedSolution checked = check_solution(input, subject, options);
  if (!checked.violation) return checked;
  throw InputError("this is not a feasible solution for this graph: " + *checked.violation)
      .at(input.name());
}

Verdict verify(const NamedGraph& graph, std::string_view solution, std::string_view tolerance) {
  Input input("solution", solution);
  const CheckedSolution checked =
      check_solution(input, {.graph = graph}, {.tolerance = parse_fraction(tolerance)});
  return {checked.violation, to_string(checked.cost())};
}

}  // namespace mfasp
