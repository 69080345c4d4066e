#include "experiments/run/slurm_array.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <span>
#include <string>

#include "core/linux/process.hpp"
#include "core/shell.hpp"
#include "core/text.hpp"
#include "experiments/run/plan.hpp"
#include "experiments/run/slurm_client.hpp"
#include "io/bytes/output.hpp"

namespace mfasp {
namespace {

// Slurm's limits lie above ours, so that we stop the solver, and can then check its answer.
constexpr std::uint64_t spare_minutes = 10;
constexpr std::uint64_t spare_megabytes = 256;
constexpr std::uint64_t spare_memory_percent = 10;

/// sbatch refuses a script with a DOS line end, so in a path its two characters are quoted apart.
std::string script_word(const std::string& path) {
  return replace_all(shell_quoted(path), "\r\n", "\r''\n");
}

/// In --output, a backslash is dropped and turns off the patterns for the job's number.
bool slurm_can_log_to(const std::string& logs) { return logs.find('\\') == std::string::npos; }

std::string script_for(const RunPlan& plan, std::span<const std::string> stems,
                       const std::string& logs) {
  std::string script = "#!/bin/sh\n";
  if (!slurm_can_log_to(logs)) {
    script += concat("exec > ", script_word(logs),
                     "/${SLURM_ARRAY_JOB_ID}_${SLURM_ARRAY_TASK_ID}.log 2>&1\n");
  }

  script += "case $SLURM_ARRAY_TASK_ID in\n";
  for (std::size_t at = 0; at < stems.size(); ++at) {
    script += concat(at, ") task=", script_word(stems[at]), " ;;\n");
  }
  script += "esac\n";
  return concat(script, "exec ", script_word(plan.program), " run-task \"$task\"\n");
}

bool sets_memory(const std::string& option) {
  return split(option, '=')[0] == "--mem" || option.starts_with("--mem-per-");
}

CommandLine sbatch_options(const RunPlan& plan, const SlurmOptions& options, std::size_t tasks,
                           const std::string& logs) {
  const std::string at_once = plan.jobs > 0 ? concat('%', plan.jobs) : "";
  const std::string output =
      slurm_can_log_to(logs) ? replace_all(logs, "%", "%%") + "/%A_%a.log" : "/dev/null";
  const std::uint64_t minutes = static_cast<std::uint64_t>(plan.time_limit / 60) + spare_minutes;
  CommandLine words{"--job-name=mfasp", concat("--array=0-", tasks - 1, at_once),
                    "--output=" + output, concat("--time=", minutes)};

  // sbatch refuses --mem beside --mem-per-cpu.
  if (plan.memory_limit > 0 && std::ranges::none_of(options.sbatch_options, sets_memory)) {
    const std::uint64_t spare = plan.memory_limit * spare_memory_percent / 100 + spare_megabytes;
    words.push_back(concat("--mem=", plan.memory_limit + spare, 'M'));
  }

  // The user's options come last and prevail.
  words.insert(words.end(), options.sbatch_options.begin(), options.sbatch_options.end());
  return words;
}

}  // namespace

slurm::Job submit_array(const RunPlan& plan, const SlurmOptions& options,
                        std::span<const std::string> stems) {
  const std::string logs = std::filesystem::absolute(plan.results) / "slurm";
  make_directory(logs);
  return slurm::submit(sbatch_options(plan, options, stems.size(), logs),
                       script_for(plan, stems, logs));
}

}  // namespace mfasp
