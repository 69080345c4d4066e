#include "core/linux/descendants.hpp"

#include <sys/resource.h>
#include <sys/types.h>
#include <unistd.h>

#include <csignal>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <map>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

#include "core/text.hpp"

namespace mfasp {
namespace {

// The fields of /proc/PID/stat, counted from 0 after the command's name.
constexpr std::size_t parent_field = 1;
constexpr std::size_t resident_pages_field = 21;
constexpr std::size_t blocked_signals_field = 29;
constexpr std::size_t caught_signals_field = 31;

constexpr std::uint64_t sigterm_bit = std::uint64_t{1} << (SIGTERM - 1);
constexpr std::size_t kilobyte = 1024;

std::multimap<pid_t, Descendant> processes_by_parent() {
  std::multimap<pid_t, Descendant> processes;
  std::error_code ignored;
  for (std::filesystem::directory_iterator entry("/proc", ignored), end; entry != end;
       entry.increment(ignored)) {
    const std::optional<std::uint64_t> pid = parse_unsigned(entry->path().filename().string());
    std::string stat;
    if (!pid || !std::getline(std::ifstream(entry->path() / "stat"), stat, '\0')) continue;

    const std::vector<std::string> fields = split(trim(stat.substr(stat.rfind(')') + 1)), ' ');
    if (fields.size() <= caught_signals_field) continue;
    const auto field = [&](std::size_t at) { return parse_unsigned(fields[at]).value_or(0); };

    const std::uint64_t handled = field(blocked_signals_field) | field(caught_signals_field);
    const Descendant process{
        .pid = static_cast<pid_t>(*pid),
        .resident_bytes = field(resident_pages_field) * static_cast<std::size_t>(getpagesize()),
        .handles_sigterm = (handled & sigterm_bit) != 0};
    processes.emplace(static_cast<pid_t>(field(parent_field)), process);
  }
  return processes;
}

/// Its resident memory, in which a page that n processes share counts 1/n.
std::size_t share_of_memory(const Descendant& process) {
  std::ifstream file(concat("/proc/", process.pid, "/smaps_rollup"));
  std::size_t kilobytes = 0;
  for (std::string word; file >> word;) {
    if (word == "Pss:" && file >> kilobytes) return kilobytes * kilobyte;
  }
  return process.resident_bytes;
}

std::size_t sum_of_sizes() {
  std::size_t bytes = 0;
  for (const Descendant& process : descendants()) bytes += process.resident_bytes;
  return bytes;
}

std::size_t sum_of_shares() {
  std::size_t bytes = 0;
  for (const Descendant& process : descendants()) bytes += share_of_memory(process);
  return bytes;
}

double seconds_in(const timeval& time) {
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

}  // namespace

std::vector<Descendant> descendants() {
  std::multimap<pid_t, Descendant> children = processes_by_parent();
  std::vector<Descendant> found{{.pid = getpid()}};
  for (std::size_t at = 0; at < found.size(); ++at) {
    while (const auto child = children.extract(found[at].pid)) found.push_back(child.mapped());
  }
  found.erase(found.begin());
  return found;
}

bool descendants_use_over(std::size_t bytes) {
  // Shares are slow to count, so plain sizes come first.
  if (sum_of_sizes() <= bytes) return false;
  if (sum_of_shares() <= bytes) return false;
  // A process that ends during a count may be counted too high, so shares are counted twice.
  return sum_of_shares() > bytes;
}

double seconds_of_children() {
  rusage used{};
  getrusage(RUSAGE_CHILDREN, &used);
  return seconds_in(used.ru_utime) + seconds_in(used.ru_stime);
}

}  // namespace mfasp
