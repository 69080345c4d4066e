#include "python/validating.hpp"

#include <any>
#include <chrono>
#include <cstdint>
#include <future>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "mfasp/error.hpp"
#include "mfasp/fraction.hpp"
#include "mfasp/validate.hpp"
#include "python/casters.hpp"  // IWYU pragma: keep
#include "python/dropped_references.hpp"
#include "python/errands.hpp"
#include "python/gil.hpp"

namespace mfasp::python {
namespace {

using Bound = std::optional<Fraction>;

/// The user's reduction, as a Calls of mfasp/_cases.py has it.
struct UserCalls {
  /// With the GIL.
  explicit UserCalls(const py::object& calls)
      : object(calls.cast<std::any>()),
        kind(calls.attr("kind").cast<std::string>()),
        maximize(calls.attr("maximize").cast<bool>()),
        has_own_sources(calls.attr("has_own_sources").cast<bool>()),
        gives_sources(!calls.attr("sources").is_none()),
        has_where(has(calls, "where")),
        has_optimum(has(calls, "optimum")),
        has_smaller(has(calls, "smaller")),
        has_back(has(calls, "back")),
        has_factor(has(calls, "factor")) {}

  static bool has(const py::object& calls, const char* function) {
    return calls.attr("functions").contains(function);
  }

  std::any object;
  /// The name of our problem, or with an optimum of the user's, its kind of source.
  std::string kind;
  bool maximize;
  bool has_own_sources;
  bool gives_sources;
  bool has_where;
  bool has_optimum;
  bool has_smaller;
  bool has_back;
  bool has_factor;
};

SomeProblem problem_of(const UserCalls& calls, Errands& errands) {
  if (!calls.has_optimum) return calls.kind;

  CustomProblem problem{.sources = calls.kind, .maximize = calls.maximize};
  problem.extended_optimum = errands.method<Extended>(calls.object, "optimum");
  if (calls.has_smaller) {
    problem.smaller = errands.method<std::vector<Source>>(calls.object, "smaller");
  }
  if (calls.has_own_sources) problem.read = errands.method<Source>(calls.object, "read");
  return problem;
}

std::optional<Built> build(const UserCalls& calls, Errands& errands, const Source& source) {
  // A Case of mfasp/_cases.py, and its graph unless the target is the user's own.
  using Made = std::optional<std::pair<std::any, std::optional<Built::SomeGraph>>>;
  Made made = errands.method<Made>(calls.object, "build")(source);
  if (!made) return std::nullopt;
  auto& [one_case, graph] = *made;

  Built built{.instance = one_case};
  built.extended_range = errands.method<ExtendedRange>(one_case, "claim");
  if (graph) {
    built.graph = std::move(*graph);
  } else {
    built.extended_target = errands.method<Extended>(one_case, "target");
  }

  if (calls.has_back && !graph) {
    built.solutions = errands.method<std::vector<TargetSolution>>(one_case, "solutions");
  } else if (calls.has_back && calls.has_optimum) {
    built.back_value = errands.method<Bound>(one_case, "back");
  } else if (calls.has_back) {
    built.back = errands.method<std::vector<std::uint32_t>>(one_case, "back");
  }
  if (calls.has_factor) built.factor = errands.method<Bound>(one_case, "factor");
  return built;
}

/// Gives the report if there is one, and the user's exception or None.
std::pair<std::optional<Validation>, py::object> run(const py::object& python_calls,
                                                     ValidateOptions options) {
  const UserCalls calls(python_calls);
  Errands errands;
  options.interrupt = &errands.failed();
  if (calls.has_where) options.where = errands.method<bool>(calls.object, "where");
  if (calls.gives_sources) {
    options.sources = errands.method<std::optional<Source>>(calls.object, "next");
  }

  const SomeProblem problem = problem_of(calls, errands);
  const Builder builder = [&](const Source& source) { return build(calls, errands, source); };
  auto running =
      std::async(std::launch::async, [&] { return validate(problem, builder, options); });
  while (running.wait_for(std::chrono::seconds(0)) != std::future_status::ready) errands.run_some();
  drop_now();

  std::optional<Validation> report;
  try {
    report = running.get();
  } catch (const InputError&) {
    if (!errands.failed()) throw;
  }
  return {report, errands.exception()};
}

/// A reference would keep the whole counterexample alive for as long as the user keeps its result.
Built::SomeStabilizer copy_of_stabilizer(const Counterexample& wrong) { return wrong.stabilizer; }

/// Returns whether it wrote the files, which a replay does not.
bool save_counterexample(Counterexample wrong, const std::string& kind, bool custom,
                         std::vector<std::string> names, const std::string& folder,
                         bool can_replay) {
  wrong.names = std::move(names);
  if (!can_replay) wrong.call = 0;

  const SomeProblem problem = custom ? SomeProblem(CustomProblem{kind}) : kind;
  return !save(problem, wrong, folder).replay.empty();
}

}  // namespace

void bind_validating(py::module_& module) {
  py::class_<Counterexample>(module, "Counterexample")
      .def_readonly("case", &Counterexample::instance)
      .def_readonly("source", &Counterexample::source)
      .def_readonly("target_solution", &Counterexample::target_solution)
      .def_readonly("original", &Counterexample::original)
      .def_property_readonly("stabilizer", copy_of_stabilizer)
      .def_readonly("lower_halves", &Counterexample::lower_bound)
      .def_readonly("expected", &Counterexample::extended_expected)
      .def_readonly("found", &Counterexample::extended_found)
      .def_readonly("kind", &Counterexample::kind)
      .def_readonly("reason", &Counterexample::reason)
      .def_readonly("least", &Counterexample::least)
      .def_readonly("has_graph", &Counterexample::has_graph)
      .def("save", save_counterexample, Unlocked());

  py::class_<Validation>(module, "Validation")
      .def_readonly("cases", &Validation::cases)
      .def_readonly("skipped", &Validation::skipped)
      .def_readonly("open", &Validation::open)
      .def_readonly("covered", &Validation::covered)
      .def_readonly("worst_ratio", &Validation::worst_ratio)
      .def_readonly("worst_f", &Validation::worst_f)
      .def_readonly("counterexample", &Validation::counterexample)
      .def_readonly("answers", &Validation::extended_answers)
      .def_readonly("answered", &Validation::answered);

  module.def("validate", run);
}

}  // namespace mfasp::python
