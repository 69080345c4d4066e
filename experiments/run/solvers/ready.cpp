#include "experiments/run/solvers/ready.hpp"

#include <array>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/shell.hpp"
#include "core/text.hpp"
#include "experiments/run/solvers/solver.hpp"

namespace mfasp {
namespace {

struct Ready {
  std::string_view name;
  const char* format;
  /// One thread, wall-clock time, and no gap within which a solution passes for optimal.
  const char* arguments;
  const char* install;
};

constexpr const char* from_conda =
    "micromamba create -p ~/solvers -c conda-forge highs scip, and add ~/solvers/bin to the PATH";

constexpr std::array<Ready, 4> ready_solvers{{
    {"cbc", "mps", "{model} timeMode elapsed seconds {time_limit} solve solution {answer}",
     "apt install coinor-cbc"},
    {"highs", "mps",
     "--time_limit {time_limit} --solution_file {answer} --options_file /dev/stdin {model} <<END\n"
     "mip_rel_gap = 0\nthreads = 1\nlog_file = /dev/null\nEND",
     from_conda},
    {"scip", "mps",
     "-c 'set limits time {time_limit} read {model} optimize write solution {answer} quit'",
     from_conda},
    {"clasp", "old-wcnf",
     "--opt-strategy=usc --opt-usc-shrink=min --quiet=1 --time-limit={whole_seconds} {model} > "
     "{answer}",
     "apt install clasp"},
}};

}  // namespace

std::vector<std::string> ready_solver_names() { return names_of(ready_solvers); }

Solver ready_solver(const std::string& program, const std::string& name) {
  const Ready& ready = ready_solvers.at(choose("ready solver", name, ready_solver_names()));
  const std::string beside = std::filesystem::path(program).parent_path() / name;
  const std::string path = !find_program(name) && find_program(beside) ? beside : name;
  return {.name = name,
          .command = concat(shell_quoted(path), ' ', ready.arguments),
          .format = ready.format};
}

std::optional<std::string> how_to_install(const std::string& name) {
  for (const Ready& ready : ready_solvers) {
    if (ready.name == name) return ready.install;
  }
  return std::nullopt;
}

}  // namespace mfasp
