// Tasks as Slurm job arrays. The nodes must see the program, the corpus and the results under the
// same paths. Arrays are submitted one after the other, since clusters also limit queued jobs.
#include <unistd.h>

#include "core/shell.hpp"
#include "experiments/run/runner.hpp"
#include "experiments/run/slurm_client.hpp"
#include "io/bytes/output.hpp"

namespace mfasp {
namespace {

slurm::Job submit(const RunPlan& plan, const SlurmOptions& options,
                  std::span<const std::string> stems) {
  std::string script = "#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n";
  for (std::size_t at = 0; at < stems.size(); ++at)
    script += concat(at, ") task=", shell_quoted(stems[at]), " ;;\n");
  script += "esac\nexec " + shell_quoted(plan.program) + " run-task \"$task\"\n";
  const std::string logs = fs::absolute(plan.results) / "slurm";
  make_directory(logs);
  // Slurm's limits lie above ours, so that we judge the solver, and can then check its answer.
  CommandLine words{
      "--job-name=mfasp",
      concat("--array=0-", stems.size() - 1, plan.jobs > 0 ? concat('%', plan.jobs) : ""),
      "--output=" + replace_all(logs, "%", "%%") + "/%A_%a.log",
      concat("--time=", static_cast<std::uint64_t>(plan.time_limit / 60) + 10)};
  // sbatch refuses --mem beside --mem-per-cpu.
  const auto sets_memory = [](const std::string& option) {
    return split(option, '=')[0] == "--mem" || option.starts_with("--mem-per-");
  };
  if (plan.memory_limit > 0 && std::ranges::none_of(options.sbatch_options, sets_memory))
    words.push_back(concat("--mem=", plan.memory_limit + plan.memory_limit / 10 + 256, 'M'));
  // The user's options come last and prevail.
  words.insert(words.end(), options.sbatch_options.begin(), options.sbatch_options.end());
  return slurm::submit(words, script);
}

/// One array, from its submission until each task has a result or will never have one.
class Array {
 public:
  Array(const RunPlan& plan, const SlurmOptions& options, std::span<const std::string> stems)
      : plan_(plan), options_(options), stems_(stems), job_(submit(plan, options, stems)) {
    for (std::size_t at = 0; at < stems.size(); ++at) missing_[result_path(stems[at])] = at;
  }

  /// Returns a warning, if any. `advance` is told how many tasks have a result.
  std::optional<std::string> await(const std::function<void(std::size_t)>& advance) {
    for (const Stopwatch age;;) {
      // The controller and the file server are shared, so we ask less often the longer we wait.
      for (const Stop pause(std::min(30.0, 0.5 + age.seconds() / 10)); !pause.requested();) {
        if (plan_.stop.requested()) return slurm::cancel(job_);
        usleep(20'000);
      }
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
  }

 private:
  /// One listing, which also makes a network file system forget that a file was absent.
  void collect() {
    const fs::path folder = fs::path(stems_.front()).parent_path();
    std::error_code ignored;
    for (fs::directory_iterator entry(folder, ignored), end; entry != end;
         entry.increment(ignored)) {
      if (missing_.erase(entry->path()) > 0) quiet_.lap();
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
      if (cut_off(task))
        write_row(path, killed(concat("Slurm reports ", ended_.at(task), "; see slurm/", job_.id,
                                      '_', task, ".log")));
    }
  }

  /// Cancelling makes it true that the job no longer runs.
  std::string give_up() {
    record_kills();
    return slurm::cancel(job_).value_or(
        concat("Slurm says nothing of job ", job_.id, " and no result has come for ",
               fixed(quiet_.seconds(), 0), " s, so it was cancelled"));
  }

  const RunPlan& plan_;
  const SlurmOptions& options_;
  std::span<const std::string> stems_;
  slurm::Job job_;
  /// The results that have not appeared, with their tasks' numbers.
  std::map<std::string, std::size_t> missing_;
  std::map<std::size_t, std::string> ended_;
  /// Since the last sign of life.
  Stopwatch quiet_;
};

}  // namespace

std::vector<std::string> run_on_slurm(const RunPlan& plan, const SlurmOptions& options,
                                      const std::vector<std::string>& stems,
                                      const Advance& advance) {
  std::vector<std::string> warnings;
  if (stems.empty()) return warnings;
  slurm::require_commands();
  const std::size_t size = slurm::array_limit(options.array_size, options.sbatch_options);
  for (std::size_t first = 0; first < stems.size() && !plan.stop.requested(); first += size) {
    Array array(plan, options,
                std::span(stems).subspan(first, std::min(size, stems.size() - first)));
    if (auto warning = array.await([&](std::size_t done) { advance(first + done, stems.size()); }))
      warnings.push_back(std::move(*warning));
  }
  return warnings;
}

}  // namespace mfasp
