// `auto` and `heuristic`. Both build and reduce the kernel and run local search on what is left;
// `auto` goes on to prove it. The kernel may undercharge for a few components. If the best
// S cannot be realised at the kernel's price, those are refined and the kernel is solved again.
#include "solver/algorithms/on_kernel.hpp"

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "core/amount.hpp"
#include "core/choice.hpp"
#include "core/ensure.hpp"
#include "core/index.hpp"
#include "core/lists.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "mfasp/graph.hpp"
#include "mfasp/solve.hpp"
#include "mfasp/stabilizer.hpp"
#include "solver/algorithms/problem.hpp"
#include "solver/kernel/graph_kernel.hpp"
#include "solver/kernel/kernel.hpp"
#include "solver/kernel/rule_log.hpp"
#include "solver/plan.hpp"
#include "solver/quotient.hpp"
#include "solver/search/split_kernel.hpp"
#include "solver/search/worker.hpp"

namespace mfasp {
namespace {

Outcome already_stable(const Quotient& quotient) {
  Outcome outcome;
  const Lists& components = quotient.decomposition.components;
  for (Index at = 0; at < components.size(); ++at) {
    const Vertex v = components[at][0];
    outcome.stabilizer.zeros.push_back(v);
    if (quotient.exposed(v) > 0) outcome.stabilizer.roots.push_back({v, quotient.exposed(v)});
  }
  return outcome;
}

/// A bound that needs no pass over a kernel. Twice the cost is r + |S|, less the singletons with
/// all neighbours in S, plus at least 1 for each exposed non-trivial component (Lemma 11). Each of
/// those singletons is exposed by the first matching, or matched into S. So the first part is at
/// least the number of non-trivial components that this matching exposes. The crown gives its exact
/// minimum.
Half first_bound(const Problem& problem, const GraphKernel& source) {
  const Quotient& quotient = problem.quotient;
  const Lists& components = quotient.decomposition.components;
  Amount exposed = 0;
  for (Index at = 0; at < components.size(); ++at) {
    if (quotient.singleton(at)) continue;
    for (const Vertex v : components[at]) exposed += quotient.exposed(v);
  }
  const Amount seatless = std::max<Amount>(0, problem.counts.nontrivial - problem.counts.tutte_set);
  return {std::max(exposed, source.crown_bound()) + seatless};
}

/// What is left when there is no time for a kernel: the matching stays as it is.
Outcome as_matched(const Quotient& quotient, Half bound) {
  Outcome outcome;
  outcome.lower_bound = bound;
  for (Vertex v = 0; v < quotient.graph.vertex_count(); ++v) {
    if (quotient.exposed(v) > 0) outcome.stabilizer.expose({&v, 1}, quotient.exposed(v));
  }
  outcome.warnings.emplace_back("there was no time to build the kernel, so no search was made");
  return outcome;
}

void add_counts(std::vector<Figure>& figures, const std::string& name, const KernelCounts& counts) {
  figures.push_back({name + ".variables", std::to_string(counts.variables)});
  figures.push_back({name + ".options", std::to_string(counts.options)});
  figures.push_back({name + ".pieces", std::to_string(counts.pieces)});
  figures.push_back({name + ".seats", std::to_string(counts.seats)});
}

enum class Depth { quick, patient, proof };

/// The share of the time after which a large kernel would come too late to be of use.
constexpr double kernel_share = 0.6;
/// The share of the time that the heuristic searches.
constexpr double heuristic_share = 0.9;

/// The seconds to keep back for what follows the search, from those that building the kernel took.
/// A seating that has begun is finished, and the plan needs one more.
double reserve_for(const Kernel& kernel, double building) {
  constexpr double share_without_seats = 0.25;
  return building * (share_without_seats + kernel.share_of_seats());
}

/// The rounds on one kernel, and what they have found so far.
class Rounds {
 public:
  Rounds(const Problem& problem, Depth depth, GraphKernel& source, RuleLog log, double building)
      : problem_(problem),
        options_(problem.options),
        depth_(depth),
        source_(source),
        log_(std::move(log)),

        stop_(problem.stop.share(depth == Depth::proof ? 1 : heuristic_share)
                  .sooner(reserve_for(source.kernel(), building))),
        seconds_{{"kernel", building}} {}

  Outcome run() {
    take_early_bounds();
    for (Index round = 1;; ++round) {
      const bool exact = source_.inexact_pieces().empty();
      RuleLog later_rounds;
      SplitKernel split(source_.kernel(), round == 1 ? log_ : later_rounds, options_, stop_);
      seconds_["reduce"] += watch_.lap();

      search(split, exact);
      take_bounds(split);
      seconds_["search"] += watch_.lap();

      source_.refine(split.choice(), problem_.stop);
      realise(split.choice());
      seconds_["plan"] += watch_.lap();

      const bool undercharged = cost_ > result_.lower_bound && split.value() == split.lower_bound();
      if (depth_ != Depth::proof || !undercharged || stop_.requested()) return finish(split, round);
      ensure(!exact, "an exact kernel's optimum can be realised");
    }
  }

 private:
  /// A large kernel that is stopped in its rules gives no bound, so it gets one beforehand.
  void take_early_bounds() {
    if (source_.kernel().size() <= SplitKernel::most_overtime_size) return;
    exact_bound_ = first_bound(problem_, source_);
    try {
      stop_.throw_if_requested();
      exact_bound_ = std::max(exact_bound_, Half{source_.bound_by_seating(stop_)});
    } catch (const Stopped&) {
      // The first bound stands.
    }
    result_.lower_bound = exact_bound_;
  }

  void realise(const Choice& choice) {
    Plan found = source_.plan(choice);
    const Half price = cost_of(problem_.quotient, found);
    if (price >= cost_) return;
    cost_ = price;
    result_.stabilizer = std::move(found);
  }

  /// Only the values of an exact kernel are costs of stabilizers.
  void search(SplitKernel& split, bool exact) {
    const SplitKernel::Progress progress = [&](Amount value, Amount lower_bound) {
      const Half known = exact ? std::min(cost_, Half{value}) : cost_;
      if (problem_.options.progress && known.halves != unreachable) {
        problem_.options.progress(known, std::max(result_.lower_bound, Half{lower_bound}));
      }
    };
    if (!exact) realise(split.choice());
    progress(split.value(), split.lower_bound());
    if (depth_ != Depth::quick && cost_.halves > split.lower_bound()) {
      split.search(depth_ == Depth::proof ? Goal::proof : Goal::bound, progress);
    }
  }

  void take_bounds(const SplitKernel& split) {
    if (!split.warnings().empty()) {
      // CBC has failed, and the kernels of the other rounds are much the same as this one.
      options_.exact = true;
      result_.lower_bound = exact_bound_;
    }
    result_.lower_bound = std::max(result_.lower_bound, Half{split.lower_bound()});
    if (split.exact()) exact_bound_ = std::max(exact_bound_, Half{split.lower_bound()});
    result_.proof = exact_bound_ == result_.lower_bound ? Proof::exact : Proof::floating_point;
    result_.warnings.insert(result_.warnings.end(), split.warnings().begin(),
                            split.warnings().end());
    cbc_runs_ += split.cbc_runs();
  }

  Outcome finish(const SplitKernel& split, Index rounds) {
    std::vector<Figure>& figures = result_.statistics;
    for (const auto& [stage, spent] : seconds_) {
      figures.push_back({"seconds." + stage, fixed(spent, 6)});
    }
    add_counts(figures, "kernel", counts_of(source_.kernel()));
    for (const auto& [rule, removed] : log_) add_counts(figures, "removed." + rule, removed);
    add_counts(figures, "largest_block", split.largest());
    figures.push_back({"search.blocks", std::to_string(split.count())});
    figures.push_back({"search.cbc_runs", std::to_string(cbc_runs_)});
    figures.push_back({"search.rounds", std::to_string(rounds)});
    sort_unique(result_.warnings);
    return std::move(result_);
  }

  const Problem& problem_;
  SolveOptions options_;
  Depth depth_;
  GraphKernel& source_;
  RuleLog log_;
  Stop stop_;
  std::map<std::string, double> seconds_;
  Stopwatch watch_;
  Outcome result_;
  Half cost_{unreachable};
  Half exact_bound_{};
  std::size_t cbc_runs_ = 0;
};

Outcome solve_on_kernel(const Problem& problem, Depth depth) {
  if (problem.counts.stable()) return already_stable(problem.quotient);
  const Stopwatch watch;
  RuleLog log;
  GraphKernel source(problem.quotient, log, problem.stop, problem.eager_splits,
                     problem.stop.share(kernel_share));
  if (source.abandoned()) return as_matched(problem.quotient, first_bound(problem, source));
  return Rounds(problem, depth, source, std::move(log), watch.seconds()).run();
}

}  // namespace

Outcome solve_exactly(const Problem& problem) { return solve_on_kernel(problem, Depth::proof); }
Outcome solve_heuristically(const Problem& problem) {
  return solve_on_kernel(problem, Depth::patient);
}
Outcome solve_quickly(const Problem& problem) { return solve_on_kernel(problem, Depth::quick); }

}  // namespace mfasp
