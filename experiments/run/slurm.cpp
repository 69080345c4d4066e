// Tasks as Slurm job arrays. The nodes must see the program, the corpus and the results under the
// same paths. Arrays are submitted one after the other, since clusters also limit queued jobs.
#include <unistd.h>

#include <filesystem>

#include "core/process.hpp"
#include "experiments/run/runner.hpp"
#include "io/bytes/output.hpp"
#include "io/cells/markup.hpp"
#include "io/cells/words.hpp"

namespace mfasp {
namespace {

namespace fs = std::filesystem;

std::size_t array_limit(std::size_t wanted) {
  const Finished config = run_program({"scontrol", "show", "config"}, {}, Stop(60));
  for (const std::string& line : split(replace_all(config.out, ",", "\n"), '\n')) {
    const std::string spaced = replace_all(line, "=", " ");
    const auto words = words_of(spaced);
    if (words.size() < 2) continue;
    const std::string_view key = words[words.size() - 2];
    if (key == "MaxArraySize" || key == "max_array_tasks")
      wanted = std::min(wanted, parse_unsigned(words.back()).value_or(wanted));
  }
  if (wanted == 0) throw InputError("this cluster has job arrays turned off (MaxArraySize is 0)");
  return wanted;
}

std::string submit(const RunPlan& plan, const SlurmOptions& options,
                   std::span<const std::string> stems) {
  std::string script = "#!/bin/sh\ncase $SLURM_ARRAY_TASK_ID in\n";
  for (std::size_t at = 0; at < stems.size(); ++at)
    script += concat(at, ") task=", shell_quoted(stems[at]), " ;;\n");
  script += "esac\nexec " + shell_quoted(plan.program) + " run-task \"$task\"\n";
  const std::string logs = fs::absolute(plan.results) / "slurm";
  make_directory(logs);
  // Slurm's own limit leaves time to check the answer. The user's options come last and prevail.
  CommandLine command{
      "sbatch",
      "--parsable",
      "--job-name=mfasp",
      concat("--array=0-", stems.size() - 1, plan.jobs > 0 ? concat('%', plan.jobs) : ""),
      "--output=" + replace_all(logs, "%", "%%") + "/%A_%a.log",
      concat("--time=", static_cast<std::uint64_t>(plan.time_limit / 60) + 5)};
  command.insert(command.end(), options.sbatch_options.begin(), options.sbatch_options.end());
  const Finished submitted = run_program(command, script);
  const std::string job(Words(submitted.out).next());
  if (submitted.status != 0 || !is_digits(job))
    throw InputError("sbatch refused the job: " + std::string(trim(submitted.error)));
  return job;
}

/// A controller that does not answer is not taken to have finished the job.
bool still_queued(const std::string& job) {
  const Finished queue =
      run_program({"squeue", "--noheader", "--format=%i", "--jobs=" + job}, {}, Stop(60));
  if (queue.status == 0) return !trim(queue.out).empty();
  return queue.status != 127 && queue.error.find("Invalid job id") == std::string::npos;
}

}  // namespace

void run_on_slurm(const RunPlan& plan, const SlurmOptions& options,
                  const std::vector<std::string>& stems, const Advance& advance) {
  if (stems.empty()) return;
  if (!find_program("sbatch"))
    throw InputError("--slurm needs sbatch on PATH (Debian: apt install slurm-client)");
  const std::size_t size = array_limit(options.array_size);
  for (std::size_t first = 0; first < stems.size() && !plan.stop.requested(); first += size) {
    const auto chunk = std::span(stems).subspan(first, std::min(size, stems.size() - first));
    const std::string job = submit(plan, options, chunk);
    const Stopwatch since_submission;
    for (Stopwatch since_asking;; usleep(200'000)) {
      const auto finished = static_cast<std::size_t>(std::ranges::count_if(
          chunk, [](const std::string& stem) { return fs::exists(result_path(stem)); }));
      advance(first + finished, stems.size());
      if (finished == chunk.size()) break;
      if (plan.stop.requested()) return (void)run_program({"scancel", job}, {}, Stop(60));
      // The controller is shared, so it is asked less often the longer we wait.
      if (since_asking.seconds() < std::min(30.0, 1 + since_submission.seconds() / 10)) continue;
      if (!still_queued(job)) break;
      since_asking.lap();
    }
  }
}

}  // namespace mfasp
