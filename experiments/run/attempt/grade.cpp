#include "experiments/run/attempt/grade.hpp"

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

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
#include "mfasp/stabilizer.hpp"
#include "models/answers/import_answer.hpp"
#include "models/model.hpp"
#include "reductions/check_solution.hpp"
#include "reductions/checked_record.hpp"
#include "reductions/comparison.hpp"
#include "reductions/maps.hpp"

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

  const std::optional<Fraction> f =
      optimum ? ratio(valid.cost(), maps.cost_of(*optimum)) : std::nullopt;
  result.bound_applies = f && maps.promises_2f(*f, *optimum);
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

RunResult grade_solution(const Task& task, const std::string& solution) {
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
                   .ratio = ratio_to(checked.cost(), task.instance.optimum)};
  if (subject.record) record_cover(task, subject.record->maps, checked, result);
  compare_with_manifest(task, checked, result);
  return result;
}

RunResult grade_answer(const Task& task, const Model& model, const std::string& answer,
                       const std::string& solution) {
  if (!fs::is_regular_file(answer)) return invalid("the solver wrote no answer");
  std::optional<ImportedAnswer> found;
  try {
    Input input = open_answer(file_named("answer", answer));
    found = import_answer(model, input);
  } catch (const InputError& error) {
    return invalid(error.what());
  }

  save_solution(solution, found->stabilizer, model.names, found->claims_optimal);
  RunResult result = grade_solution(task, solution);

  if (found->claims_optimal && found->improved()) {
    result.conclude(RunStatus::false_claim,
                    concat("claimed optimal at ", to_string(found->stated_cost),
                           ", but its own answer leads to ", to_string(found->cost)));
  }
  return result;
}

}  // namespace mfasp
