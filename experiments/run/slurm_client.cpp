#include "experiments/run/slurm_client.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string>
#include <vector>

#include "core/linux/process.hpp"
#include "core/linux/run_program.hpp"
#include "core/shell.hpp"
#include "core/stop.hpp"
#include "core/text.hpp"
#include "io/text/words.hpp"
#include "mfasp/error.hpp"

namespace mfasp::slurm {
namespace {

/// After this long, a command of Slurm's is taken to have no answer.
constexpr double patience_seconds = 60;

/// The user's SQUEUE_*, SCANCEL_* and SACCT_* variables are filters, and could hide our job.
Finished call(const std::string& program, const std::string& cluster, const CommandLine& words) {
  CommandLine command{"env"};
  for (char** variable = environ; *variable != nullptr; ++variable) {
    const std::string name = split(*variable, '=')[0];
    const bool is_filter =
        name.starts_with("SQUEUE_") || name.starts_with("SCANCEL_") || name.starts_with("SACCT_");
    if (is_filter) command.insert(command.end(), {"-u", name});
  }

  command.push_back(program);
  if (!cluster.empty()) command.push_back("--clusters=" + cluster);
  command.insert(command.end(), words.begin(), words.end());
  return run_program(command, {}, Stop(patience_seconds));
}

/// Those that sbatch will use, parted by commas. Empty for the default cluster.
std::string clusters_in(const CommandLine& options) {
  const char* const preset = std::getenv("SBATCH_CLUSTERS");
  std::string clusters = preset == nullptr ? "" : preset;
  for (std::size_t at = 0; at < options.size(); ++at) {
    const std::string& option = options[at];
    if (among(option, {"-M", "--cluster", "--clusters"}) && at + 1 < options.size()) {
      clusters = options[at + 1];
    } else if (option.starts_with("--clusters=") || option.starts_with("--cluster=")) {
      clusters = option.substr(option.find('=') + 1);
    } else if (option.starts_with("-M")) {
      clusters = option.substr(2);
    }
  }
  return clusters;
}

bool is_end_state(const std::string& state) {
  return among(state, {"COMPLETED", "FAILED", "CANCELLED", "TIMEOUT", "OUT_OF_MEMORY", "NODE_FAIL",
                       "BOOT_FAIL", "DEADLINE", "PREEMPTED"});
}

/// Lines such as "12_3 RUNNING". Those about other things, as "CLUSTER: name", are passed over.
void take_states(const std::string& text, const Job& job, Report& report) {
  for (const std::string& line : split(replace_all(text, "|", " "), '\n')) {
    Words words(line);
    const std::vector<std::string> id = split(words.next(), '_');
    if (id[0] != job.id) continue;

    report.kind = Report::Kind::listed;
    const std::string state(words.next());
    const std::optional<std::uint64_t> task = parse_unsigned(id.back());
    if (!is_end_state(state)) {
      report.active = true;
    } else if (task && id.size() == 2) {
      report.ended[*task] = state;
    }
  }
}

}  // namespace

void require_commands() {
  for (const char* program : {"sbatch", "squeue", "scancel"}) {
    if (find_program(program)) continue;
    throw InputError(
        concat("--slurm needs ", program, " on PATH (Debian: apt install slurm-client)"));
  }
}

std::size_t array_limit(std::size_t wanted, const CommandLine& options) {
  for (const std::string& cluster : split(clusters_in(options), ',')) {
    const Finished config = call("scontrol", cluster, {"show", "config"});
    for (const std::string& line : split(replace_all(config.out, ",", "\n"), '\n')) {
      const std::string spaced = replace_all(line, "=", " ");
      const auto words = words_of(spaced);
      const bool is_limit =
          words.size() >= 2 && among(words[words.size() - 2], {"MaxArraySize", "max_array_tasks"});
      if (is_limit) wanted = std::min(wanted, parse_unsigned(words.back()).value_or(wanted));
    }
  }

  if (wanted == 0) throw InputError("this cluster has job arrays turned off (MaxArraySize is 0)");
  return wanted;
}

Job submit(const CommandLine& options, const std::string& script) {
  CommandLine command{"sbatch", "--parsable"};
  command.insert(command.end(), options.begin(), options.end());
  const Finished submitted = run_program(command, script);

  // The answer is "JOB" or "JOB;CLUSTER". A site's wrapper may print a banner first.
  const std::string last_line = split(trim(submitted.out), '\n').back();
  std::vector<std::string> answer = split(trim(last_line), ';');
  answer.resize(2);
  if (submitted.status != 0 || !is_digits(answer[0])) {
    throw InputError(concat("sbatch refused the job: ", trim(submitted.error)));
  }
  return {.id = answer[0], .cluster = answer[1]};
}

Report ask_about(const Job& job) {
  const Finished queue = call(
      "squeue", job.cluster,
      {"--noheader", "--all", "--array", "--states=all", "--format=%i %T", "--jobs=" + job.id});
  const bool forgotten = queue.error.find("Invalid job id") != std::string::npos;
  if (queue.status != 0 && !forgotten) return {};

  Report report{forgotten ? Report::Kind::forgotten : Report::Kind::silent};
  take_states(queue.out, job, report);
  if (report.kind == Report::Kind::listed) return report;

  const Finished accounts = call(
      "sacct", job.cluster,
      {"--noheader", "--parsable2", "--allocations", "--format=JobID,State", "--jobs=" + job.id});
  take_states(accounts.out, job, report);
  // The accounts can keep a job running that has long ended.
  report.active = report.active && !forgotten;
  return report;
}

std::optional<std::string> cancel(const Job& job) {
  const Finished cancelled = call("scancel", job.cluster, {job.id});
  if (cancelled.status == 0) return std::nullopt;
  return concat("job ", job.id, job.cluster.empty() ? "" : " on " + job.cluster,
                " could not be cancelled, and may still run: ", trim(cancelled.error));
}

}  // namespace mfasp::slurm
