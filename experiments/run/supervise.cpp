#include "experiments/run/supervise.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <fstream>
#include <map>

#include "core/process.hpp"
#include "io/cells/words.hpp"

namespace mfasp {
namespace {

struct Process {
  pid_t pid;
  std::size_t bytes;
};

/// Every process below this one. As a subreaper we stay the ancestor of those that detach.
std::vector<Process> descendants() {
  std::multimap<pid_t, Process> children;
  std::error_code ignored;
  for (std::filesystem::directory_iterator entry("/proc", ignored), end; entry != end;
       entry.increment(ignored)) {
    const auto pid = parse_unsigned(entry->path().filename().string());
    std::string line;
    if (!pid || !std::getline(std::ifstream(entry->path() / "stat"), line, '\0')) continue;
    // After the command's name come the state, the parent and, 20 further on, the resident pages.
    const auto fields = words_of(std::string_view(line).substr(line.rfind(')') + 1));
    if (fields.size() < 22) continue;
    const std::size_t bytes =
        parse_unsigned(fields[21]).value_or(0) * static_cast<std::size_t>(getpagesize());
    children.emplace(static_cast<pid_t>(parse_unsigned(fields[1]).value_or(0)),
                     Process{static_cast<pid_t>(*pid), bytes});
  }
  std::vector<Process> found{{getpid(), 0}};
  for (std::size_t at = 0; at < found.size(); ++at) {
    while (const auto child = children.extract(found[at].pid)) found.push_back(child.mapped());
  }
  found.erase(found.begin());
  return found;
}

int open_log(const std::string& path) {
  const int file = open(path.c_str(), O_CREAT | O_TRUNC | O_WRONLY | O_CLOEXEC, 0666);
  if (file < 0) throw InputError(concat(path, ": cannot write: ", std::strerror(errno)));
  return file;
}

}  // namespace

Reaper::Reaper() { prctl(PR_SET_CHILD_SUBREAPER, 1); }

Reaper::~Reaper() {
  while (waitpid(-1, nullptr, WNOHANG) >= 0) {
    for (const Process& process : descendants()) kill(process.pid, SIGKILL);
    usleep(1000);
  }
}

Supervised supervise(const std::string& command, const std::string& log, const std::string& errors,
                     double seconds, std::size_t bytes) {
  std::optional<Reaper> reaper(std::in_place);
  sigset_t awaited;
  sigemptyset(&awaited);
  for (const int signal : {SIGCHLD, SIGTERM, SIGINT, SIGHUP}) sigaddset(&awaited, signal);
  sigset_t before;
  sigprocmask(SIG_BLOCK, &awaited, &before);
  const Streams streams{-1, open_log(log), open_log(errors)};

  const Stopwatch watch;
  const pid_t shell = start_program({"/bin/sh", "-c", command}, streams, SIGKILL);
  close(streams.out);
  close(streams.error);
  Supervised run;
  while (run.end == Supervised::End::exited && waitpid(shell, &run.status, WNOHANG) == 0) {
    const timespec pause{0, 25'000'000};
    const int signal = sigtimedwait(&awaited, nullptr, &pause);
    if (signal == SIGCHLD) continue;
    std::size_t used = 0;
    for (const Process& process : bytes > 0 ? descendants() : std::vector<Process>())
      used += process.bytes;
    if (watch.seconds() > seconds) run.end = Supervised::End::time;
    if (used > bytes) run.end = Supervised::End::memory;
    if (signal > 0) run.end = Supervised::End::cancelled;
  }
  run.seconds = watch.seconds();
  reaper.reset();
  sigprocmask(SIG_SETMASK, &before, nullptr);
  return run;
}

}  // namespace mfasp
