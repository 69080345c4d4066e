#include "experiments/run/attempt/grade.hpp"

#include <filesystem>
#include <optional>

#include "core/text.hpp"
#include "experiments/run/attempt/valid_solution.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/files.hpp"
#include "io/front_door/open.hpp"
#include "mfasp/error.hpp"
#include "models/answer.hpp"
#include "reductions/roundtrip.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// A file that a solver wrote. Messages call it `name`, since its path is gone after the attempt.
Input open_as(const std::string& name, const std::string& path) {
  return opened(Input(name, file_source(path)));
}

RunResult invalid(const std::string& why) { return {.status = RunStatus::invalid, .detail = why}; }

std::optional<Decimal> ratio_to(const Fraction& value, const std::optional<Fraction>& optimum) {
  if (!optimum) return std::nullopt;
  const std::optional<Fraction> quotient = ratio(value, *optimum);
  if (!quotient) return std::nullopt;
  return Decimal(*quotient);
}

void record_figures(const Task& task, const ValidSolution& valid, RunResult& result) {
  result.cost = Decimal(valid.cost);
  result.claims_optimal = valid.claims_optimal;
  result.ratio = ratio_to(valid.cost, task.instance.optimum);
  if (valid.cover_size) {
    result.cover_size = valid.cover_size;
    result.cover_ratio = ratio_to(*valid.cover_size, task.instance.source_optimum);
    result.bound_applies = valid.bound_applies;
  }
}

void compare_with_manifest(const Task& task, const ValidSolution& valid, RunResult& result) {
  const Fraction slack = task.tolerance * valid.inexact_values;
  const Fraction lower = task.instance.lower_bound.value_or(0);
  const std::optional<Fraction>& upper = task.instance.upper_bound;
  const bool meets_bound = valid.cost - slack <= lower;

  if (valid.cost + slack < lower) {
    result.conclude(RunStatus::below_bound,
                    "the answer is valid, yet cheaper than the manifest's lower bound");
  } else if (!valid.claims_optimal) {
    result.conclude(RunStatus::feasible);
  } else if (upper && valid.cost - slack > *upper) {
    result.conclude(RunStatus::false_claim,
                    "claimed optimal, but " + to_string(*upper) + " is attained");
  } else if (meets_bound || task.solver.built_in) {
    result.conclude(RunStatus::optimal);
  } else {
    result.conclude(RunStatus::feasible,
                    "claimed optimal, which the manifest can neither confirm nor refute");
  }
}

}  // namespace

RunResult grade_solution(const Task& task, const std::string& solution) {
  if (!fs::is_regular_file(solution)) return invalid("the solver wrote no solution");
  Input graph_input(task.graph);
  const AnyGraph graph = read_any_graph(graph_input);

  ValidSolution valid;
  try {
    Input input = open_as("solution", solution);
    valid = read_valid_solution(task, graph, input);
  } catch (const InputError& error) {
    return invalid(error.what());
  }

  RunResult result;
  record_figures(task, valid, result);
  compare_with_manifest(task, valid, result);
  return result;
}

RunResult grade_answer(const Task& task, const Model& model, const std::string& answer,
                       const std::string& solution) {
  if (!fs::is_regular_file(answer)) return invalid("the solver wrote no answer");
  std::optional<ImportedAnswer> found;
  try {
    Input input = open_as("answer", answer);
    found = import_answer(model, input);
  } catch (const InputError& error) {
    return invalid(error.what());
  }

  save_solution(solution, found->stabilizer, model.names, found->claims_optimal);
  RunResult result = grade_solution(task, solution);

  // This is more than a solver's rounding, and less than a step between costs.
  const Fraction quarter(1, 4);
  if (found->claims_optimal && found->stated_cost - found->cost >= quarter) {
    result.conclude(RunStatus::false_claim,
                    concat("claimed optimal at ", to_string(found->stated_cost),
                           ", but its own answer leads to ", to_string(found->cost)));
  }
  return result;
}

}  // namespace mfasp
