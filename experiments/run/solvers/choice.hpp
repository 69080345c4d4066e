// The solvers that a user asks for, and whatever can be said against them before their first run.
#pragma once

#include <string>
#include <vector>

#include "experiments/run/solvers/solver.hpp"

namespace mfasp {

struct SolverRequest {
  /// The path of mfasp.
  std::string program;
  /// The names of our own algorithms.
  std::vector<std::string> algorithms;
  /// Each is the name of a ready solver, or NAME=COMMAND.
  std::vector<std::string> others;
  std::string model;
  /// For the user's own commands.
  std::string model_format;
  /// If so, a program that is missing here may be on the nodes.
  bool on_cluster = false;
  bool is_repeated = false;
};

struct SolverChoice {
  std::vector<Solver> solvers;
  std::vector<std::string> notices;
};

/// With none asked for, it is our default algorithm. Throws InputError for one that cannot run.
[[nodiscard]] SolverChoice choose_solvers(const SolverRequest& request);

}  // namespace mfasp
