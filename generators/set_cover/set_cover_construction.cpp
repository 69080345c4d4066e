#include "generators/set_cover/set_cover_construction.hpp"

#include <algorithm>

#include "core/amount.hpp"
#include "core/index.hpp"
#include "generators/construction.hpp"
#include "generators/set_cover/forced_sets.hpp"
#include "mfasp/construction.hpp"
#include "mfasp/error.hpp"
#include "mfasp/reduction.hpp"

namespace mfasp {

SetCoverConstruction construct(const SetCover& problem) {
  if (problem.copies == 0U) throw InputError("--copies must be at least 1");
  const bool paper = problem.variant == SetCoverVariant::paper;
  const bool sparse = problem.variant == SetCoverVariant::sparse;
  if (paper && problem.copies) {
    throw InputError("the paper variant fixes the number of copies",
                     "--copies needs --variant compact or sparse");
  }

  SetCoverConstruction made{{}, take_forced_sets(problem.source), 0, {}};
  const Remainder& remainder = made.remainder;
  const Index n = count_of(remainder.elements);
  const Index m = count_of(remainder.sets);
  made.copies = problem.copies.value_or(sparse ? 1 : std::max<Index>(n, 1));
  const Wide t = made.copies;
  const Wide half_clique = paper ? Wide{n} * m * n * m + 1 : t / 2 + 2;

  Construction& construction = made.construction;
  for (const Index set : remainder.sets) {
    construction.add(problem.source.set_names[set], Shape::independent, t);
  }
  made.first_of_cycle.push_back(t * m);
  for (Index at = 0; at < n; ++at) {
    const auto sets = remainder.sets_with[at];
    const Range cycle = construction.add(problem.source.element_names[remainder.elements[at]],
                                         Shape::cycle, sets.size() | 1U);
    Wide vertex = cycle.first;
    for (const Index set : sets) construction.joins.push_back({{vertex++, 1}, {t * set, t}});
    if (sets.size() % 2 == 0) {
      construction.joins.push_back(
          {{vertex++, 1}, sparse ? Range{t * sets[0], t} : Range{0, t * m}});
    }
    made.first_of_cycle.push_back(vertex);
  }
  for (Index set = 0; set < m; ++set) construction.tie_cliques({t * set, t}, 2 * half_clique + 1);
  return made;
}

}  // namespace mfasp
