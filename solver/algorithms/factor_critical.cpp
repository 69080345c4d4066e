// Theorem 3. In a factor-critical graph any one vertex can be exposed, and the best cover with
// y = 0 there is a linear program. The best of these over all vertices is optimal.
#include "solver/algorithms/factor_critical.hpp"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <string>
#include <vector>

#include "core/text.hpp"
#include "mfasp/error.hpp"
#include "solver/algorithms/problem.hpp"
#include "solver/exposure.hpp"
#include "solver/matching.hpp"
#include "solver/quotient.hpp"

namespace mfasp {
namespace {

[[noreturn]] void refuse(const std::string& why) {
  throw InputError("this graph is not factor-critical: " + why, "use --algorithm auto");
}

}  // namespace

Outcome solve_factor_critical(const Problem& problem) {
  const std::vector<Part>& part = problem.quotient.decomposition.part;
  const bool all_in_x = std::ranges::count(part, Part::x) == std::ssize(part);
  if (!all_in_x) refuse("some vertex is covered by every maximum matching");
  const auto components = static_cast<std::uint64_t>(problem.counts.components);
  if (components != 1) refuse("it has " + counted(components, "connected component"));

  const Exposure exposure =
      ExposureFinder(problem.quotient, Tutte::free).cheapest(0, problem.stop).value_or(Exposure());
  Outcome outcome;
  outcome.stabilizer = {{{exposure.zeros.at(0)}}, exposure.zeros};
  if (!problem.stop.requested()) outcome.lower_bound = Half{exposure.surplus + 1};
  return outcome;
}

}  // namespace mfasp
