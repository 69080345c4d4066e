#include "experiments/run/solvers/solver.hpp"

#include <string>

#include "core/shell.hpp"
#include "core/text.hpp"

namespace mfasp {

Solver built_in_solver(const std::string& program, const std::string& algorithm) {
  return {.name = algorithm,
          .command = concat(shell_quoted(program), " solve {graph} --algorithm ", algorithm,
                            " --time-limit {time_limit} --seed {seed} --threads 1 -o {solution}"),
          .built_in = true};
}

Solver users_solver(const std::string& name, const std::string& command,
                    const std::string& format) {
  Solver solver{.name = name, .command = command};
  if (solver.mentions("{model}") || solver.mentions("{answer}")) solver.format = format;
  return solver;
}

}  // namespace mfasp
