#include "experiments/run/solvers/choice.hpp"

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <optional>
#include <set>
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

/// The words in braces, apart from the shell's own ${variables}.
std::set<std::string> names_in_braces(const std::string& command) {
  const auto is_in_name = [](unsigned char c) {
    return std::isalnum(c) != 0 || c == '_' || c == '-';
  };
  std::set<std::string> names;
  for (std::size_t at = 0; at < command.size(); ++at) {
    if (command[at] != '{' || (at > 0 && command[at - 1] == '$')) continue;
    const std::size_t end = command.find('}', at);
    if (end == std::string::npos) break;

    const std::string name = command.substr(at + 1, end - at - 1);
    if (!name.empty() && !is_digits(name) && std::ranges::all_of(name, is_in_name)) {
      names.insert(name);
    }
  }
  return names;
}

void check_placeholders(const Solver& solver, std::vector<std::string>& notices) {
  const std::vector<std::string> known(placeholders.begin(), placeholders.end());
  for (const std::string& name : names_in_braces(solver.command)) {
    if (std::ranges::count(known, name) > 0) continue;
    const std::string advice = suggestion(name, known);
    notices.push_back(concat("solver ", in_quotes(solver.name), " has {", name,
                             "}, which is no placeholder and stays as it is; ",
                             advice.empty() ? "those are {" + join(known, "}, {") + '}' : advice));
  }
}

void check(const Solver& solver, const SolverRequest& request, std::vector<std::string>& notices) {
  if (solver.reads_model()) (void)format_for(request.model, solver.format);

  if (const std::optional<InputError> missing = missing_program(solver)) {
    if (!request.on_cluster) throw InputError(*missing);
    notices.push_back(concat(missing->what(), "; going on, since the nodes may have it"));
  }

  check_placeholders(solver, notices);
  if (!solver.mentions("{solution}") && !solver.mentions("{answer}")) {
    const char* const consequence =
        solver.reads_model() ? " has no {answer}, so its standard output is taken for that"
                             : " is not told where to write: its command has no {solution}";
    notices.push_back(concat("solver ", in_quotes(solver.name), consequence));
  }
}

void check_seeds(const std::vector<Solver>& solvers, std::vector<std::string>& notices) {
  std::vector<std::string> unseeded;
  for (const Solver& solver : solvers) {
    if (!solver.mentions("{seed}")) unseeded.push_back(in_quotes(solver.name));
  }
  if (unseeded.empty()) return;
  notices.push_back("each repeat is the same command for the solvers without {seed}: " +
                    join(unseeded, ", "));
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
  if (request.is_repeated) check_seeds(solvers, notices);
  return {solvers, notices};
}

}  // namespace mfasp
