// Threads take the cases in order, and the cases are counted in that order up to the first one that
// fails, so the report does not depend on which thread was faster.
#include "reductions/validation/engine.hpp"

#include <cstddef>
#include <exception>
#include <map>
#include <mutex>
#include <optional>
#include <utility>

#include "core/index.hpp"
#include "core/parallel.hpp"
#include "core/stop.hpp"
#include "mfasp/error.hpp"
#include "mfasp/validate.hpp"
#include "reductions/validation/cases.hpp"
#include "reductions/validation/decide.hpp"
#include "reductions/validation/problem.hpp"
#include "reductions/validation/shrink.hpp"
#include "reductions/validation/tally.hpp"

namespace mfasp {
namespace {

bool is_interrupted(const ValidateOptions& options) {
  return Stop({}, options.interrupt).requested();
}

SourceProblem with_options(SourceProblem problem, const ValidateOptions& options) {
  if (!options.degenerate) return problem;
  if (problem.allow_degenerate == nullptr) throw InputError("only formulas can be degenerate");

  problem.allow_degenerate(problem);
  return problem;
}

class CaseWorkers {
 public:
  CaseWorkers(const SourceProblem& problem, const TimedBuilder& build,
              const ValidateOptions& options)
      : problem_(problem),
        build_(build),
        options_(options),
        stop_(options.seconds, options.interrupt),
        cases_(problem, options, stop_) {}

  Validation decide_all() {
    const unsigned threads = thread_count(options_.threads);
    parallel_for(threads, threads, [&](std::size_t) { work(); });
    if (error_) std::rethrow_exception(error_);

    const Cases::Reach& reach = tally_.has_counterexample() ? counted_reach_ : cases_.reach();
    return tally_.report(problem_.size_name, cases_.describe(reach));
  }

 private:
  struct Tried {
    CaseDecision decision;
    std::exception_ptr error;
    Index size = 0;
    Cases::Reach reach;
  };

  /// A thread holds the lock except while it decides a case.
  void work() {
    std::unique_lock lock(mutex_);
    while (!closed_ && !stop_.requested()) {
      const std::size_t position = started_++;
      Tried tried;
      try {
        const std::optional<Source> source = cases_.next();
        if (!source) {
          closed_ = true;
          return;
        }
        tried.size = size_of(*source);
        tried.reach = cases_.reach();

        lock.unlock();
        tried.decision = decide_case(problem_, build_, *source, options_, stop_);
      } catch (...) {
        // An interrupt may well make the caller's functions fail.
        if (!is_interrupted(options_)) tried.error = std::current_exception();
      }
      if (!lock.owns_lock()) lock.lock();

      if (tried.error || tried.decision.counterexample) closed_ = true;
      uncounted_.emplace(position, std::move(tried));
      count_those_in_order();
      if (options_.progress) options_.progress(started_);
    }
  }

  void count_those_in_order() {
    while (!error_ && !tally_.has_counterexample() && uncounted_.contains(counted_)) {
      Tried tried = std::move(uncounted_.extract(counted_).mapped());
      ++counted_;
      error_ = tried.error;
      counted_reach_ = tried.reach;
      tally_.count(std::move(tried.decision), tried.size);
    }
  }

  const SourceProblem& problem_;
  const TimedBuilder& build_;
  const ValidateOptions& options_;
  Stop stop_;

  /// Guards all that follows.
  std::mutex mutex_;
  Cases cases_;
  /// Whether no further case is to be started.
  bool closed_ = false;
  std::size_t started_ = 0;
  /// Cases that have ended before an earlier one, by their position.
  std::map<std::size_t, Tried> uncounted_;

  std::size_t counted_ = 0;
  Cases::Reach counted_reach_;
  CaseTally tally_;
  std::exception_ptr error_;
};

}  // namespace

Validation run_validation(const SourceProblem& problem, const TimedBuilder& build,
                          const ValidateOptions& options) {
  Validation report = CaseWorkers(with_options(problem, options), build, options).decide_all();
  if (report.counterexample && !options.only && problem.deletions) {
    report.counterexample = shrunk(std::move(*report.counterexample), problem, build, options);
  }
  report.interrupted = is_interrupted(options);
  return report;
}

}  // namespace mfasp
