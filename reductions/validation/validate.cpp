// The engine. Threads take cases in order, and the cases are counted in that order up to the first
// one that fails, so the report does not depend on which thread was faster.
#include <mutex>

#include "core/parallel.hpp"
#include "reductions/validation/cases.hpp"
#include "reductions/validation/judge.hpp"

namespace mfasp {
namespace {

using Outcome = Judgement::Outcome;

/// Shrinking has a time of its own: that of the run, but at least this.
constexpr double least_shrinking_seconds = 10;
/// The report names so many values of x, and sums up the rest.
constexpr std::size_t most_named_answers = 12;

class Run {
 public:
  Run(const SourceProblem& problem, const TimedBuilder& build, const ValidateOptions& options)
      : problem_(problem),
        build_(build),
        options_(options),
        stop_(options.seconds, options.interrupt),
        cases_(problem, options, stop_) {}

  Validation finish() {
    const unsigned threads = thread_count(options_.threads);
    parallel_for(threads, threads, [&](std::size_t) { work(); });
    if (error_) std::rethrow_exception(error_);

    describe_cases();
    describe_answers();
    if (report_.counterexample && !options_.only && problem_.deletions)
      shrink(*report_.counterexample);
    report_.interrupted = is_interrupted();
    return std::move(report_);
  }

 private:
  struct Tried {
    Judgement judgement;
    std::exception_ptr error;
    Index size = 0;
    Cases::Reach reach;
  };

  [[nodiscard]] bool is_interrupted() const { return Stop({}, options_.interrupt).requested(); }

  void work() {
    std::unique_lock lock(mutex_);
    while (!closed_ && !stop_.requested()) {
      const std::size_t at = started_++;
      Tried tried;
      try {
        const std::optional<Source> source = cases_.next();
        closed_ = !source;
        if (!source) return;
        tried.size = size_of(*source);
        tried.reach = cases_.reach();
        lock.unlock();
        tried.judgement = judge(problem_, build_, *source, options_, stop_);
      } catch (...) {
        // An interrupt may well make the caller's functions fail.
        if (!is_interrupted()) tried.error = std::current_exception();
      }

      if (!lock.owns_lock()) lock.lock();
      closed_ = closed_ || tried.error || tried.judgement.wrong;
      uncounted_.emplace(at, std::move(tried));
      while (!error_ && !report_.counterexample && uncounted_.contains(counted_))
        count(std::move(uncounted_.extract(counted_++).mapped()));
      if (options_.progress) options_.progress(started_);
    }
  }

  void count(Tried tried) {
    auto& [outcome, x, claim, wrong, worst, unbounded] = tried.judgement;
    error_ = tried.error;
    reach_ = tried.reach;
    report_.counterexample = std::move(wrong);
    if (outcome == Outcome::skipped || outcome == Outcome::open) {
      ++(outcome == Outcome::open ? report_.open : report_.skipped);
      return;
    }
    ++report_.cases;
    ++report_.answers[x];
    upper_claims_ += claim.high && !claim.low ? 1 : 0;
    lower_claims_ += claim.low && !claim.high ? 1 : 0;
    unbounded_ += unbounded ? 1 : 0;
    largest_ = std::max(largest_, tried.size);
    worst_ = std::max(worst_, worst);
    if (worst_) std::tie(report_.worst_ratio, report_.worst_f) = *worst_;
  }

  void describe_cases() {
    std::string& text = report_.covered;
    text = report_.cases == 0 ? "no case was decided" : counted(report_.cases, "case") + " decided";
    if (largest_ > 0) text += concat(", the largest with ", largest_, ' ', problem_.size_name);
    text += concat("; tried ", cases_.describe(report_.counterexample ? reach_ : cases_.reach()),
                   "; ", with_commas(concat(report_.skipped)), " skipped; ",
                   with_commas(concat(report_.open)), " open");
  }

  void describe_answers() {
    std::vector<std::string> parts;
    std::size_t rest = report_.cases;
    for (const auto& [x, times] : report_.answers) {
      if (parts.size() == most_named_answers) break;
      parts.push_back(concat(to_string(x), " in ", counted(times, "case")));
      rest -= times;
    }
    if (rest > 0) parts.push_back("more in " + counted(rest, "case"));
    if (parts.empty()) return;

    std::string& text = report_.answered = "x was " + join(parts, ", ");
    if (parts.size() == 1) text += ", so every other answer is UNTESTED";
    if (upper_claims_ + lower_claims_ > 0) {
      text += concat("; the claim was an upper bound in ", counted(upper_claims_, "case"),
                     " and a lower bound in ", with_commas(concat(lower_claims_)));
    }
    if (unbounded_ > 0)
      text += concat("; in ", counted(unbounded_, "case"),
                     " the map back missed by an infinite ratio, which the worst ratio leaves out");
  }

  /// A function of the caller's that fails on a smaller source must not cost the counterexample.
  [[nodiscard]] Judgement judge_smaller(const Source& source, const Stop& stop) const try {
    if (options_.where && !options_.where(source)) return {Outcome::skipped};
    return judge(problem_, build_, problem_.checked(source), options_, stop);
  } catch (const InputError&) {
    return {};
  }

  void shrink(Counterexample& wrong) const {
    const Stop stop(
        options_.seconds ? std::max(options_.seconds, {least_shrinking_seconds}) : std::nullopt,
        options_.interrupt);
    for (bool smaller = true; std::exchange(smaller, false);) {
      bool all_decided = true;
      for (const Source& source : problem_.deletions(wrong.source)) {
        if (stop.requested()) return;
        Judgement judgement = judge_smaller(source, stop);
        all_decided = all_decided && judgement.outcome != Outcome::open;
        if (!judgement.wrong) continue;
        judgement.wrong->original = std::move(wrong.original);
        wrong = std::move(*judgement.wrong);
        smaller = true;
        break;
      }
      wrong.least = all_decided && !smaller;
    }
  }

  const SourceProblem& problem_;
  const TimedBuilder& build_;
  const ValidateOptions& options_;
  Stop stop_;
  std::mutex mutex_;
  Cases cases_;
  /// Whether no further case is to be started.
  bool closed_ = false;
  std::size_t started_ = 0;
  std::size_t counted_ = 0;
  std::map<std::size_t, Tried> uncounted_;

  // Of the cases that are counted.
  Validation report_;
  std::exception_ptr error_;
  Cases::Reach reach_;
  Index largest_ = 0;
  std::size_t upper_claims_ = 0;
  std::size_t lower_claims_ = 0;
  std::size_t unbounded_ = 0;
  std::optional<std::pair<Fraction, Fraction>> worst_;
};

}  // namespace

Validation run_validation(const SourceProblem& problem, const TimedBuilder& build,
                          const ValidateOptions& options) {
  return Run(problem, build, options).finish();
}

Validation validate(const SomeProblem& problem, const Builder& build,
                    const ValidateOptions& options) {
  static std::atomic<unsigned> calls = 0;
  const unsigned call = ++calls;
  const SourceProblem kind = described(problem);
  ValidateOptions settled = options;
  if (options.time_limit) settled.seconds = options.time_limit;
  if (options.case_limit) settled.case_seconds = *options.case_limit;
  if (options.source) settled.only = options.source;
  const auto request = kind.read ? replay_request(call) : std::nullopt;
  if (request) {
    Input input(request->first);
    settled.only.emplace(kind.read(input, {})).k = request->second;
  }

  Validation report = run_validation(
      kind, [&](const Source& source, const Stop&) { return build(source); }, settled);
  if (report.cases == 0) throw InputError(report.covered);
  if (request) end_replay(report);
  if (report.counterexample && kind.read) report.counterexample->call = call;
  return report;
}

}  // namespace mfasp
