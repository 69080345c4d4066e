#include "reductions/validation/problems/list.hpp"

#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "core/text.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/problems/custom.hpp"
#include "reductions/validation/problems/mkec.hpp"
#include "reductions/validation/problems/sat.hpp"
#include "reductions/validation/problems/set_cover.hpp"
#include "reductions/validation/problems/vertex_cover.hpp"

namespace mfasp {

const std::vector<SourceProblem>& source_problems() {
  // Never destroyed: a thread that outlives main may still be validating.
  static const auto* const all = new std::vector{
      mkec_problem(),
      set_cover_problem(),
      vertex_cover_problem(),
      sat_problem(),
  };
  return *all;
}

const SourceProblem& source_problem(std::string_view name) {
  return source_problems()[choose("problem", name, names_of(source_problems()))];
}

SourceProblem described(const SomeProblem& problem) {
  if (const auto* custom = std::get_if<CustomProblem>(&problem)) return custom_problem(*custom);
  return source_problem(std::get<std::string>(problem));
}

}  // namespace mfasp
