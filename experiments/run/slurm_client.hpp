// Slurm's commands, as far as we use them.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>

#include "core/linux/process.hpp"

namespace mfasp::slurm {

struct Job {
  std::string id;
  /// Empty for the default cluster. The same number elsewhere is another job.
  std::string cluster;
};

struct Report {
  enum class Kind {
    /// The controller gave no answer.
    unreachable,
    /// It answered, but said nothing of the job, and neither did the accounts.
    silent,
    /// It has forgotten the job, which it does only after the job's end.
    forgotten,
    listed
  };
  Kind kind = Kind::unreachable;
  /// Whether any task waits or runs, or is in a state that we do not know.
  bool active = false;
  /// The last state of each task that has ended, such as COMPLETED or OUT_OF_MEMORY.
  std::map<std::size_t, std::string> ended{};
};

/// Throws InputError unless the commands are on PATH.
void require_commands();
/// At most `wanted`, and within the limit of each cluster that these sbatch options name.
[[nodiscard]] std::size_t array_limit(std::size_t wanted, const CommandLine& options);
/// Throws InputError if sbatch refuses.
[[nodiscard]] Job submit(const CommandLine& options, const std::string& script);
[[nodiscard]] Report ask_about(const Job& job);
/// Returns a warning if the job may still run.
[[nodiscard]] std::optional<std::string> cancel(const Job& job);

}  // namespace mfasp::slurm
