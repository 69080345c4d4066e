// `auto` and `heuristic`. Both build and reduce the kernel and run local search on its blocks;
// `auto` goes on to prove each block. The kernel may undercharge for a few components. If the best
// S cannot be realised at the kernel's price, those are refined and the kernel is solved again.
#include "core/text.hpp"
#include "solver/algorithms/algorithms.hpp"
#include "solver/kernel/graph_kernel.hpp"
#include "solver/search/split_kernel.hpp"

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

/// What is left when there is no time for a kernel: the matching stays as it is.
Outcome as_matched(const Quotient& quotient) {
  Outcome outcome;
  for (Vertex v = 0; v < quotient.graph.vertex_count(); ++v) {
    if (quotient.exposed(v) > 0) outcome.stabilizer.expose({&v, 1}, 1);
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

Outcome solve_on_kernel(const Problem& problem, Depth depth) {
  const bool prove = depth == Depth::proof;
  if (problem.counts.stable()) return already_stable(problem.quotient);
  Outcome result;
  std::map<std::string, double> seconds;
  Stopwatch watch;
  RuleLog log;
  // A kernel is of use only with time left to take a plan from it.
  GraphKernel source(problem.quotient, log, problem.stop, problem.eager_splits,
                     problem.quotient.plain() ? problem.stop.share(0.6) : Stop());
  if (source.abandoned()) return as_matched(problem.quotient);
  seconds["kernel"] = watch.lap();
  // What follows the search takes a part of the time that building the kernel took. A seating that
  // has begun is finished, and the plan needs one more.
  const double reserve = seconds["kernel"] * (0.25 + 2 * source.kernel().share_of_seats());
  const Stop stop = problem.stop.share(prove ? 1 : 0.9).sooner(reserve);
  Half cost{unreachable};
  Half exact_bound{};
  std::size_t milp_runs = 0;
  for (Index round = 1;; ++round) {
    const bool exact = source.inexact_pieces().empty();
    const SplitKernel::Progress progress = [&](Amount value, Amount lower_bound) {
      const Half known = exact ? std::min(cost, Half{value}) : cost;
      if (problem.options.progress && known.halves != unreachable) {
        problem.options.progress(known, std::max(result.lower_bound, Half{lower_bound}));
      }
    };
    const auto realise = [&](const Choice& choice) {
      Plan found = source.plan(choice);
      const Half price = cost_of(problem.quotient, found);
      if (price >= cost) return;
      cost = price;
      result.stabilizer = std::move(found);
    };
    RuleLog later_rounds;
    SplitKernel blocks(source.kernel(), round == 1 ? log : later_rounds, problem.options.threads,
                       stop);
    seconds["reduce"] += watch.lap();
    if (!exact) realise(blocks.choice());
    progress(blocks.value(), blocks.lower_bound());
    if (depth != Depth::quick && cost.halves > blocks.lower_bound())
      blocks.search(prove ? Goal::proof : Goal::bound, problem.options.exact ? nullptr : run_cbc,
                    progress);
    seconds["search"] += watch.lap();
    result.lower_bound = std::max(result.lower_bound, Half{blocks.lower_bound()});
    if (blocks.exact()) exact_bound = std::max(exact_bound, Half{blocks.lower_bound()});
    result.proof = exact_bound == result.lower_bound ? Proof::exact : Proof::floating_point;
    result.warnings.insert(result.warnings.end(), blocks.warnings().begin(),
                           blocks.warnings().end());
    milp_runs += blocks.milp_runs();

    source.refine(blocks.choice(), problem.stop);
    realise(blocks.choice());
    seconds["plan"] += watch.lap();
    if (prove && cost > result.lower_bound && blocks.value() == blocks.lower_bound() &&
        !stop.requested()) {
      ensure(!exact, "an exact kernel's optimum can be realised");
      continue;
    }
    for (const auto& [stage, spent] : seconds) {
      result.statistics.push_back({"seconds." + stage, fixed(spent, 6)});
    }
    add_counts(result.statistics, "kernel", counts_of(source.kernel()));
    for (const auto& [rule, removed] : log)
      add_counts(result.statistics, "removed." + rule, removed);
    add_counts(result.statistics, "largest_block", blocks.largest());
    result.statistics.push_back({"search.blocks", std::to_string(blocks.count())});
    result.statistics.push_back({"search.cbc_runs", std::to_string(milp_runs)});
    result.statistics.push_back({"search.rounds", std::to_string(round)});
    return result;
  }
}

}  // namespace

Outcome solve_exactly(const Problem& problem) { return solve_on_kernel(problem, Depth::proof); }
Outcome solve_heuristically(const Problem& problem) {
  return solve_on_kernel(problem, Depth::patient);
}
Outcome solve_quickly(const Problem& problem) { return solve_on_kernel(problem, Depth::quick); }

}  // namespace mfasp
