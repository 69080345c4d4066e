#include "solver/search/cutting/cutting_search.hpp"

#include "core/amount.hpp"
#include "core/linux/shared_number.hpp"
#include "mfasp/error.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/search/cutting/cutting_tree.hpp"
#include "solver/search/milp_process.hpp"
#include "solver/search/tuning.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {

Ending search_by_cuts(const Kernel& kernel, Worker& worker) {
  if (kernel.size() > tuning::most_relaxed_size) return Ending::gave_up;

  SharedNumber known(worker.best_value());
  MilpProcess tree("Clp", [&](const TellMilpNews& tell) {
    // If Clp crashes, only this search ends. A broken invariant is ours, and ends the solve.
    try {
      const auto best_known = [&] { return known.get(); };
      grow_cutting_tree(kernel, best_known, tell);
    } catch (const InternalError& error) {
      tell({{}, {}, false, error.what()});
    }
  });

  const Amount small_gap = tuning::hopeful_cut_gap * kernel.value_step();
  const double usual = worker.share;
  Amount bound = -unreachable;
  while (!tree.ended()) {
    known.set(worker.best_value());
    for (const MilpNews& news : tree.run_for(tuning::turn_seconds)) {
      if (!news.fault.empty()) throw InternalError(news.fault);
      if (news.solution) worker.propose(*news.solution);
      if (!news.lower_bound) continue;
      bound = *news.lower_bound;
      worker.bound(bound);
    }

    const bool near = worker.best_value() - bound <= small_gap;
    const bool young = worker.seconds() < tuning::hope_seconds;
    worker.share = near || young ? tuning::hopeful_cut_factor * usual : usual;
    worker.step(tuning::steps_per_look);
  }
  return Ending::gave_up;
}

}  // namespace mfasp
