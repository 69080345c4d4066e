#include "core/linux/process.hpp"

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <sys/types.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <string>
#include <system_error>
#include <vector>

#include "core/text.hpp"

namespace mfasp {

std::string own_program() { return std::filesystem::read_symlink("/proc/self/exe"); }

void close_from(int first) {
#ifdef SYS_close_range
  if (syscall(SYS_close_range, first, ~0U, 0) == 0) return;
#endif
  // Before Linux 5.9. The limit on open files can be a billion, so only those in use are closed.
  int last = first;
  std::error_code ignored;
  for (std::filesystem::directory_iterator entry("/proc/self/fd", ignored), end; entry != end;
       entry.increment(ignored)) {
    last = std::max(last, std::stoi(entry->path().filename()));
  }
  for (int descriptor = first; descriptor <= last; ++descriptor) close(descriptor);
}

pid_t start_program(const CommandLine& command, const Streams& streams, int last_signal) {
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (const std::string& word : command) arguments.push_back(const_cast<char*>(word.c_str()));
  arguments.push_back(nullptr);
  const pid_t parent = getpid();
  const pid_t child = fork();
  if (child < 0) throw std::system_error(errno, std::generic_category(), "cannot start a process");
  setpgid(child, child);
  if (child > 0) return child;

  for (const int signal : {SIGPIPE, SIGXFSZ, SIGINT, SIGTERM}) std::signal(signal, SIG_DFL);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  prctl(PR_SET_PDEATHSIG, last_signal);
  if (getppid() != parent) _exit(127);
  const int nowhere = open("/dev/null", O_RDWR);
  int standard = 0;
  for (const int given : {streams.in, streams.out, streams.error}) {
    dup2(given < 0 ? nowhere : given, standard++);
  }
  close_from(standard);
  execvp(arguments[0], arguments.data());
  _exit(127);
}

std::string describe_wait_status(int status) {
  if (WIFSIGNALED(status)) {
    return concat("was killed by signal ", WTERMSIG(status), " (", strsignal(WTERMSIG(status)),
                  ")");
  }
  return concat("exited with status ", WEXITSTATUS(status));
}

}  // namespace mfasp
