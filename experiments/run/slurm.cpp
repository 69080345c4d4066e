// Arrays are submitted one after the other, since clusters also limit the jobs in the queue.
#include "experiments/run/slurm.hpp"

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <system_error>
#include <thread>
#include <vector>

#include "core/stop.hpp"
#include "core/text.hpp"
#include "experiments/advance.hpp"
#include "experiments/run/plan.hpp"
#include "experiments/run/result.hpp"
#include "experiments/run/slurm_array.hpp"
#include "experiments/run/slurm_client.hpp"
#include "experiments/run/status.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

/// The controller and the file server are shared, so we ask less often the longer we have waited.
double seconds_between_questions(double waited) {
  constexpr double shortest = 0.5;
  constexpr double longest = 30;
  return std::min(longest, shortest + waited / 10);
}

/// Returns false as soon as `stop` is requested.
bool sleep_through(double seconds, const Stop& stop) {
  constexpr std::chrono::milliseconds between_looks{20};
  for (const Stopwatch slept; slept.seconds() < seconds;) {
    if (stop.requested()) return false;
    std::this_thread::sleep_for(between_looks);
  }
  return true;
}

/// One array, from its submission until each task has a result or will never have one.
class Array {
 public:
  Array(const RunPlan& plan, const SlurmOptions& options, std::span<const std::string> stems)
      : plan_(plan), options_(options), stems_(stems), job_(submit_array(plan, options, stems)) {
    for (std::size_t at = 0; at < stems.size(); ++at) missing_[result_path(stems[at])] = at;
  }

  /// Returns a warning, if any. `advance` is told how many tasks have a result.
  std::optional<std::string> await(const std::function<void(std::size_t)>& advance) {
    const Stopwatch age;
    while (sleep_through(seconds_between_questions(age.seconds()), plan_.stop)) {
      collect();
      advance(stems_.size() - missing_.size());
      if (missing_.empty()) return std::nullopt;

      const slurm::Report report = slurm::ask_about(job_);
      for (const auto& [task, state] : report.ended) ended_[task] = state;
      if (report.active || report.kind == slurm::Report::Kind::unreachable) {
        quiet_.lap();
      } else if (report.kind == slurm::Report::Kind::silent) {
        if (quiet_.seconds() > options_.result_wait + plan_.time_limit) return give_up();
      } else if (quiet_.seconds() > options_.result_wait || all_cut_off()) {
        record_kills();
        return std::nullopt;
      }
    }
    return slurm::cancel(job_);
  }

 private:
  /// One listing, which also makes a network file system forget that a file was absent.
  void collect() {
    const fs::path folder = fs::path(stems_.front()).parent_path();
    std::error_code ignored;
    for (fs::directory_iterator entry(folder, ignored), end; entry != end;
         entry.increment(ignored)) {
      const bool is_new = missing_.erase(entry->path()) > 0;
      if (is_new) quiet_.lap();
    }
  }

  [[nodiscard]] bool cut_off(std::size_t task) const {
    return ended_.contains(task) && ended_.at(task) != "COMPLETED";
  }

  [[nodiscard]] bool all_cut_off() const {
    return std::ranges::all_of(missing_, [&](const auto& one) { return cut_off(one.second); });
  }

  void record_kills() {
    collect();
    for (const auto& [path, task] : missing_) {
      if (!cut_off(task)) continue;
      const std::string detail =
          concat("Slurm reports ", ended_.at(task), "; see slurm/", job_.id, '_', task, ".log");
      write_result(stems_[task], {.status = RunStatus::killed, .detail = detail});
    }
  }

  /// Cancelling makes it true that the job no longer runs.
  std::string give_up() {
    record_kills();
    if (const std::optional<std::string> warning = slurm::cancel(job_)) return *warning;
    return concat("Slurm says nothing of job ", job_.id, " and no result has come for ",
                  fixed(quiet_.seconds(), 0), " s, so it was cancelled");
  }

  const RunPlan& plan_;
  const SlurmOptions& options_;
  std::span<const std::string> stems_;
  slurm::Job job_;
  /// The results that have not appeared, with their tasks' numbers.
  std::map<std::string, std::size_t> missing_;
  /// The last state of each task that has ended.
  std::map<std::size_t, std::string> ended_;
  /// Since the last sign of life.
  Stopwatch quiet_;
};

}  // namespace

std::vector<std::string> run_on_slurm(const RunPlan& plan, const SlurmOptions& options,
                                      const std::vector<std::string>& stems,
                                      const Advance& advance) {
  if (stems.empty()) return {};
  slurm::require_commands();
  const std::size_t limit = slurm::array_limit(options.array_size, options.sbatch_options);

  std::vector<std::string> warnings;
  for (std::size_t first = 0; first < stems.size() && !plan.stop.requested(); first += limit) {
    const std::size_t size = std::min(limit, stems.size() - first);
    Array array(plan, options, std::span(stems).subspan(first, size));
    const std::optional<std::string> warning =
        array.await([&](std::size_t finished) { advance(first + finished, stems.size()); });
    if (warning) warnings.push_back(*warning);
  }
  return warnings;
}

}  // namespace mfasp
