#include "experiments/run/supervise.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <filesystem>
#include <fstream>

#include "core/linux/process.hpp"
#include "core/stop.hpp"
#include "io/cells/words.hpp"

namespace mfasp {
namespace {

struct Process {
  pid_t pid;
  std::size_t bytes;
  bool handles_sigterm;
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
    // After the command's name, field 1 is the parent and 21 the resident pages. Fields 29 and 31
    // have a bit for each signal that is blocked or caught.
    const auto fields = words_of(std::string_view(line).substr(line.rfind(')') + 1));
    if (fields.size() < 32) continue;
    const auto field = [&](std::size_t at) { return parse_unsigned(fields[at]).value_or(0); };
    children.emplace(
        static_cast<pid_t>(field(1)),
        Process{static_cast<pid_t>(*pid), field(21) * static_cast<std::size_t>(getpagesize()),
                ((field(29) | field(31)) >> (SIGTERM - 1) & 1) != 0});
  }
  std::vector<Process> found{{getpid(), 0, false}};
  for (std::size_t at = 0; at < found.size(); ++at) {
    while (const auto child = children.extract(found[at].pid)) found.push_back(child.mapped());
  }
  found.erase(found.begin());
  return found;
}

/// Its resident memory, in which a page that n processes share counts 1/n.
std::size_t share_of_memory(const Process& process) {
  std::ifstream file(concat("/proc/", process.pid, "/smaps_rollup"));
  std::size_t kilobytes = 0;
  for (std::string word; file >> word;) {
    if (word == "Pss:" && file >> kilobytes) return kilobytes << 10;
  }
  return process.bytes;
}

/// Shares are slow to count, so plain sizes come first. A process that ends during a count may be
/// counted too high, so shares are counted twice.
bool uses_over(std::size_t bytes) {
  for (const bool shares : {false, true, true}) {
    std::size_t used = 0;
    for (const Process& process : descendants())
      used += shares ? share_of_memory(process) : process.bytes;
    if (used <= bytes) return false;
  }
  return true;
}

/// A pipe into a file. Of a long stream, the file gets the first and the last lines.
class Log {
 public:
  Log(const std::string& path, std::size_t end_bytes) : file_(path), end_bytes_(end_bytes) {
    if (!file_ || pipe2(pipe_.data(), O_CLOEXEC) != 0)
      throw InputError(concat(path, ": cannot write: ", std::strerror(errno)));
    fcntl(outlet(), F_SETFL, O_NONBLOCK);
  }
  Log(const Log&) = delete;
  Log& operator=(const Log&) = delete;
  ~Log() {
    while (pump()) continue;
    if (cut_) held_.replace(0, held_.find('\n'), "[mfasp left out the middle of this output]");
    file_ << held_;
    for (const int end : pipe_) close(end);
  }

  [[nodiscard]] int inlet() const { return pipe_[1]; }
  [[nodiscard]] int outlet() const { return pipe_[0]; }

  /// Returns whether anything had arrived.
  bool pump() {
    std::array<char, 1 << 16> chunk{};
    const ssize_t size = read(outlet(), chunk.data(), chunk.size());
    if (size <= 0) return false;
    held_.append(chunk.data(), static_cast<std::size_t>(size));
    if ((seen_ += static_cast<std::size_t>(size)) <= log_bytes) {
      const std::size_t whole_lines = held_.rfind('\n') + 1;
      file_ << held_.substr(0, whole_lines) << std::flush;
      held_.erase(0, whole_lines);
    } else if (held_.size() > end_bytes_ + end_bytes_ / 4) {
      held_.erase(0, held_.size() - end_bytes_);
      cut_ = true;
    }
    return true;
  }

 private:
  std::ofstream file_;
  std::size_t end_bytes_;
  std::array<int, 2> pipe_{};
  std::size_t seen_ = 0;
  /// What has arrived and is not yet in the file.
  std::string held_;
  bool cut_ = false;
};

}  // namespace

Reaper::Reaper() { prctl(PR_SET_CHILD_SUBREAPER, 1); }

Reaper::~Reaper() {
  while (waitpid(-1, nullptr, WNOHANG) >= 0) {
    for (const Process& process : descendants()) kill(process.pid, SIGKILL);
    usleep(1000);
  }
}

double seconds_of_children() {
  rusage used{};
  getrusage(RUSAGE_CHILDREN, &used);
  return static_cast<double>(used.ru_utime.tv_sec + used.ru_stime.tv_sec) +
         static_cast<double>(used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e6;
}

Supervised supervise(const std::string& command, const std::string& stem, const RunLimits& limits) {
  constexpr int pause_milliseconds = 25;
  Log out(stem + ".log", limits.output_bytes);
  Log errors(stem + ".err", log_bytes);
  std::optional<Reaper> reaper(std::in_place);
  sigset_t awaited;
  sigemptyset(&awaited);
  for (const int signal : {SIGCHLD, SIGTERM, SIGINT, SIGHUP}) sigaddset(&awaited, signal);
  sigset_t before;
  sigprocmask(SIG_BLOCK, &awaited, &before);
  const int signals = signalfd(-1, &awaited, SFD_NONBLOCK | SFD_CLOEXEC);
  std::array<pollfd, 3> sources{
      {{signals, POLLIN, 0}, {out.outlet(), POLLIN, 0}, {errors.outlet(), POLLIN, 0}}};

  Supervised run{.cpu_seconds = -seconds_of_children()};
  const Stopwatch watch;
  const pid_t shell =
      start_program({"/bin/sh", "-c", command}, {-1, out.inlet(), errors.inlet()}, SIGKILL);
  std::set<pid_t> warned;
  int rounds_sent = 0;
  using End = Supervised::End;
  for (Stopwatch since_look; run.end == End::exited || run.end == End::time;) {
    poll(sources.data(), sources.size(), pause_milliseconds);
    out.pump();
    errors.pump();
    signalfd_siginfo signal{};
    if (read(signals, &signal, sizeof signal) > 0 && signal.ssi_signo != SIGCHLD)
      run.end = End::cancelled;
    // A warned solver may outlive its shell, and still be writing.
    if (run.end == End::time ? waitpid(-1, nullptr, WNOHANG) < 0
                             : waitpid(shell, &run.status, WNOHANG) != 0)
      break;
    if (run.end == End::cancelled || since_look.seconds() * 1000 < pause_milliseconds) continue;

    since_look.lap();
    const double late = watch.seconds() - limits.seconds;
    if (late > limits.grace + grace_seconds) break;
    // What a solver starts in answer to a signal is left in peace.
    const int round = late > limits.grace ? 2 : late > 0 && !limits.told ? 1 : 0;
    for (const Process& process : round > rounds_sent ? descendants() : std::vector<Process>()) {
      if ((round == 1 && !process.handles_sigterm) || !warned.insert(process.pid).second) continue;
      kill(process.pid, SIGTERM);
      run.end = End::time;
    }
    rounds_sent = round;
    if (limits.bytes > 0 && uses_over(limits.bytes)) run.end = End::memory;
  }
  run.seconds = watch.seconds();
  reaper.reset();
  run.cpu_seconds += seconds_of_children();
  close(signals);
  sigprocmask(SIG_SETMASK, &before, nullptr);
  return run;
}

}  // namespace mfasp
