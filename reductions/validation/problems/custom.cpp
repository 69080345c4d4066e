#include "reductions/validation/problems/custom.hpp"

#include <array>
#include <cstddef>
#include <string>

#include "core/stop.hpp"
#include "core/text.hpp"
#include "io/bytes/output.hpp"
#include "io/text/input.hpp"
#include "mfasp/error.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/graphs.hpp"
#include "reductions/validation/problems/sat.hpp"
#include "reductions/validation/problems/set_cover.hpp"

namespace mfasp {
namespace {

/// Of a source of the caller's own type we know only its text.
SourceProblem problem_on_own_sources() {
  const auto write = [](const std::string& path, const Source& source) {
    write_file(path, source.text + '\n');
  };
  return {.name = {}, .extension = "txt", .write = write};
}

SourceProblem problem_on(const std::string& kind_of_source) {
  const std::array makers{problem_on_graphs, set_cover_problem, sat_problem,
                          problem_on_own_sources};
  const std::size_t kind =
      choose("kind of source", kind_of_source, {"graphs", "set-systems", "formulas", "own"});
  return makers.at(kind)();
}

Extended optimum_of(const CustomProblem& custom, const Source& source) {
  if (custom.extended_optimum) return custom.extended_optimum(source);
  if (custom.optimum) return custom.optimum(source);
  throw InputError("the problem has no function for its optimum");
}

}  // namespace

SourceProblem custom_problem(const CustomProblem& custom) {
  SourceProblem problem = problem_on(custom.sources);
  problem.optimum = [&custom](const Source& source, const Stop&) {
    return optimum_of(custom, source);
  };
  problem.maximize = custom.maximize;
  problem.fault = nullptr;
  problem.value = custom.value;

  if (custom.smaller) problem.deletions = custom.smaller;
  if (custom.read) {
    problem.read = [&custom](Input& input, const std::string&) {
      return custom.read(input.name());
    };
  }
  return problem;
}

}  // namespace mfasp
