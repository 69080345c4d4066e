#include "experiments/run/attempt/grade.hpp"

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include "core/any_graph.hpp"
#include "core/text.hpp"
#include "experiments/corpus/instance_graph.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/status.hpp"
#include "experiments/run/task.hpp"
#include "experiments/tables/values.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/front_door/open.hpp"
#include "io/stored/save_solution.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "models/answers/import_answer.hpp"
#include "models/answers/listing.hpp"
#include "models/model.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/checked_record.hpp"
#include "reductions/comparison.hpp"
#include "reductions/maps.hpp"
#include "solver/decomposed_graph.hpp"
#include "solver/quotient.hpp"
#include "solver/solve.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// A block graph is expanded up to here, for a solver that answers by vertices.
constexpr std::uint64_t most_expanded_edges = 50'000'000;

/// A file that a solver wrote. Messages call it `name`, since its path is gone after the attempt.
Input file_named(const std::string& name, const std::string& path) {
  return Input(name, file_source(path));
}

RunResult invalid(const std::string& why) { return {.status = RunStatus::invalid, .detail = why}; }

std::optional<Decimal> ratio_to(const Fraction& value, const std::optional<Fraction>& optimum) {
  if (!optimum) return std::nullopt;
  const std::optional<Fraction> quotient = ratio(value, *optimum);
  if (!quotient) return std::nullopt;
  return Decimal(*quotient);
}

/// There is no record if the instance is no reduction, or if the corpus came without its answers.
Subject subject_of(const Task& task) {
  Subject subject{.graph = read_instance_graph(task.graph)};
  if (!task.record.empty() && fs::exists(task.record)) {
    Input record(task.record);
    subject.record = read_checked_record(record);
  }
  return subject;
}

void record_cover(const Task& task, const Maps& maps, const CheckedSolution& valid,
                  RunResult& result) {
  const std::optional<std::uint64_t> optimum = task.instance.source_optimum;
  const std::size_t size = valid.cover.value().members.size();
  result.cover_size = size;
  result.cover_ratio = ratio_to(size, optimum);
  result.cover_bound = Decimal(maps.size_bound(valid.cost() + valid.cost_slack));

  const std::optional<Fraction> f =
      optimum ? ratio(valid.cost(), maps.cost_of(*optimum)) : std::nullopt;
  result.bound_applies = f && maps.promises_2f(*f, *optimum);
}

/// k/2 + 1, for the least k such that there are (1 + 1/k)|Y| non-trivial components.
std::optional<Decimal> tutte_ones_factor(const Task& task, const AnyGraph& graph) {
  if (!task.solver.built_in || task.solver.name != name_of(Algorithm::tutte_ones)) {
    return std::nullopt;
  }
  const Counts counts = DecomposedGraph(graph).counts();
  if (counts.nontrivial <= counts.tutte_set) return std::nullopt;
  return Decimal(Fraction(counts.tutte_set, counts.nontrivial - counts.tutte_set) / 2 + 1);
}

/// Nothing unless the best that the solver printed is the value of its answer.
std::optional<Decimal> seconds_to(const Fraction& value, const Remarks& remarks) {
  // SCIP prints seven digits.
  constexpr double margin = 1e-6;
  if (!remarks.best_printed) return std::nullopt;

  const double error = std::abs(remarks.best_printed->value - value.approximate());
  if (error > margin * (1 + value.approximate())) return std::nullopt;
  return Decimal(remarks.best_printed->seconds, time_places);
}

/// Gurobi also says "optimal" within a gap, so its claim counts only if its bound agrees.
bool claimed_in_log(const ImportedAnswer& found, const Remarks& remarks) {
  const bool leaves_gap = remarks.lower_bound && *remarks.lower_bound < found.cost;
  return found.format == "Gurobi" && remarks.claims_optimal && !leaves_gap;
}

void compare_with_manifest(const Task& task, const CheckedSolution& valid, RunResult& result) {
  const Fraction cost = valid.cost();
  const Fraction& slack = valid.cost_slack;
  const Fraction lower = task.instance.lower_bound.value_or(0);
  const std::optional<Fraction>& upper = task.instance.upper_bound;
  const bool meets_bound = cost - slack <= lower;

  if (cost + slack < lower) {
    result.conclude(RunStatus::below_bound,
                    "the answer is valid, yet cheaper than the manifest's lower bound");
  } else if (!valid.claims_optimal) {
    result.conclude(RunStatus::feasible);
  } else if (upper && cost - slack > *upper) {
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

RunResult grade_solution(const Task& task, const std::string& solution, const Remarks& remarks) {
  if (!fs::is_regular_file(solution)) return invalid("the solver wrote no solution");
  const Subject subject = subject_of(task);

  CheckedSolution checked;
  try {
    Input input = as_text(file_named("solution", solution), {}, Invisibles::as_seen);
    checked = check_solution(input, subject, {task.tolerance, most_expanded_edges});
  } catch (const InputError& error) {
    return invalid(error.what());
  }
  if (checked.violation) return invalid(*checked.violation);

  RunResult result{.cost = Decimal(checked.cost()),
                   .claims_optimal = checked.claims_optimal,
                   .seconds_to_best = seconds_to(checked.cost(), remarks),
                   .ratio = ratio_to(checked.cost(), task.instance.optimum),
                   .tutte_ones_factor = tutte_ones_factor(task, checked.graph)};
  if (subject.record) record_cover(task, subject.record->maps, checked, result);
  compare_with_manifest(task, checked, result);
  return result;
}

RunResult grade_answer(const Task& task, const Model& model, const std::string& answer,
                       const std::string& solution, const Remarks& remarks) {
  if (!fs::is_regular_file(answer)) return invalid("the solver wrote no answer");
  std::optional<ImportedAnswer> found;
  try {
    Input input = open_answer(file_named("answer", answer));
    found = import_answer(model, input);
  } catch (const NoSolutionYet& error) {
    return {.status = RunStatus::gave_up, .detail = error.cause()};
  } catch (const InputError& error) {
    return invalid(error.what());
  }

  const bool claims_optimal = found->claims_optimal || claimed_in_log(*found, remarks);
  save_solution(solution, found->stabilizer, model.names, claims_optimal);
  RunResult result = grade_solution(task, solution, {});
  result.seconds_to_best = seconds_to(found->objective, remarks);

  if (claims_optimal && found->improved()) {
    result.conclude(RunStatus::false_claim,
                    concat("claimed optimal at ", to_string(found->stated_cost),
                           ", but its own answer leads to ", to_string(found->cost)));
  }
  return result;
}

}  // namespace mfasp
