#include "experiments/run/solvers/choice.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "experiments/run/solvers/programs.hpp"
#include "experiments/run/solvers/ready.hpp"
#include "experiments/run/solvers/solver.hpp"
#include "mfasp/error.hpp"
#include "mfasp/solve.hpp"
#include "models/formats/model_formats.hpp"
#include "solver/solve.hpp"

namespace mfasp {
namespace {

Solver solver_from(const std::string& given, const SolverRequest& request) {
  const std::size_t equals = given.find('=');
  const std::string name = given.substr(0, equals);
  const bool has_empty_side = equals == 0 || equals + 1 == given.size();
  if (has_empty_side || name.find('{') != std::string::npos) {
    throw InputError("--solver takes a ready solver or NAME='COMMAND {graph} {solution}', not " +
                     in_quotes(given));
  }

  if (equals == std::string::npos) return ready_solver(request.program, name);
  return users_solver(name, given.substr(equals + 1), request.model_format);
}

void check(const Solver& solver, const SolverRequest& request, std::vector<std::string>& notices) {
  if (solver.reads_model()) (void)format_for(request.model, solver.format);

  if (const std::optional<InputError> missing = missing_program(solver)) {
    if (!request.on_cluster) throw InputError(*missing);
    notices.push_back(concat(missing->what(), "; going on, since the nodes may have it"));
  }

  if (!solver.mentions("{solution}") && !solver.mentions("{answer}")) {
    const char* const consequence =
        solver.reads_model() ? " has no {answer}, so its standard output is taken for that"
                             : " is not told where to write: its command has no {solution}";
    notices.push_back(concat("solver ", in_quotes(solver.name), consequence));
  }
}

}  // namespace

SolverChoice choose_solvers(const SolverRequest& request) {
  std::vector<Solver> solvers;
  std::vector<std::string> notices;
  for (const std::string& name : request.algorithms) {
    solvers.push_back(built_in_solver(request.program, name_of(algorithm_named(name))));
  }
  for (const std::string& given : request.others) {
    solvers.push_back(solver_from(given, request));
    check(solvers.back(), request, notices);
  }
  if (solvers.empty()) solvers.push_back(built_in_solver(request.program, "auto"));

  for (const Solver& solver : solvers) {
    if (std::ranges::count(solvers, solver.name, &Solver::name) > 1) {
      throw InputError("two solvers are named " + in_quotes(solver.name));
    }
  }
  return {solvers, notices};
}

}  // namespace mfasp
