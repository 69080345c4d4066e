// How far CBC is believed. Its solutions count once they are evaluated exactly. Its bounds count
// only while it has neither crashed nor been contradicted.
#include "solver/search/cbc/cbc_search.hpp"

#include <functional>
#include <vector>

#include "core/index.hpp"
#include "core/milp.hpp"
#include "solver/search/bounds.hpp"
#include "solver/search/cbc/branch_and_cut.hpp"
#include "solver/search/milp_process.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

Ending search_by_cbc(MilpEngine engine, const std::function<Milp()>& model, SharedBounds& bounds,
                     Worker& worker) {
  const Incumbent start = bounds.snapshot();
  MilpProcess cbc("CBC", [&](const TellMilpNews& tell) {
    engine({model(), count_of(start.choice), start.value}, tell);
  });
  for (;;) {
    const std::vector<MilpNews> heard = cbc.run_for(tuning::turn_seconds);
    // A crash comes first, so that the last words before it prove nothing.
    if (!cbc.failure().empty()) bounds.distrust_cbc(cbc.failure());
    for (const MilpNews& news : heard) {
      if (news.solution) bounds.consider(*news.solution);
      if (news.lower_bound) bounds.raise_by_cbc(*news.lower_bound, news.finished);
    }

    const Incumbent now = bounds.snapshot();
    if (cbc.ended() || !now.cbc_fault.empty()) return Ending::gave_up;
    const bool leading = now.milp_bound >= now.exact_bound;
    worker.share = tuning::cbc_share + (leading ? tuning::leading_share : 0);
    worker.step(tuning::steps_per_look);
  }
}

}  // namespace mfasp
