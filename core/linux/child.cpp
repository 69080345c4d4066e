#include "core/linux/child.hpp"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/types.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/linux/process.hpp"
#include "core/text.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

constexpr int child_pipe = 3;

void write_all(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(child_pipe, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) _exit(1);
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

[[noreturn]] void be_child(pid_t parent, int pipe,
                           const std::function<void(const Child::Send&)>& work) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(1);
  // In a group of its own, Ctrl-C at the terminal reaches only the parent, which decides.
  setpgid(0, 0);
  dup2(pipe, child_pipe);
  const int nowhere = open("/dev/null", O_RDWR);
  for (int standard = 0; standard < child_pipe; ++standard) dup2(nowhere, standard);
  close_from(child_pipe + 1);
  try {
    work([](std::string_view message) {
      const std::size_t size = message.size();
      write_all({reinterpret_cast<const char*>(&size), sizeof size});
      write_all(message);
    });
  } catch (...) {
    _exit(1);
  }
  _exit(0);
}

}  // namespace

Child::Child(const std::function<void(const Send&)>& work) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) {
    throw InternalError(concat("could not be started: ", std::strerror(errno)));
  }
  const pid_t parent = getpid();
  pid_ = fork();
  const int cause = errno;
  if (pid_ == 0) be_child(parent, ends[1], work);
  close(ends[1]);
  pipe_ = ends[0];
  if (pid_ < 0) {
    close(pipe_);
    throw InternalError(concat("could not be started: ", std::strerror(cause)));
  }
}

Child::~Child() {
  if (!ending_) {
    kill(pid_, SIGKILL);
    reap();
  }
  close(pipe_);
}

void Child::reap() {
  int status = 0;
  while (waitpid(pid_, &status, 0) < 0 && errno == EINTR) {
  }
  ending_ = describe_wait_status(status);
}

std::vector<std::string> Child::receive(double seconds) {
  pollfd waiting{pipe_, POLLIN, 0};
  for (int wait = static_cast<int>(seconds * 1000); !ending_ && poll(&waiting, 1, wait) > 0;
       wait = 0) {
    std::array<char, 4096> bytes{};
    const ssize_t got = read(pipe_, bytes.data(), bytes.size());
    if (got > 0) buffer_.append(bytes.data(), static_cast<std::size_t>(got));
    if (got == 0) reap();
  }
  std::vector<std::string> messages;
  for (std::size_t size = 0; buffer_.size() >= sizeof size;) {
    std::memcpy(&size, buffer_.data(), sizeof size);
    if (buffer_.size() - sizeof size < size) break;
    messages.push_back(buffer_.substr(sizeof size, size));
    buffer_.erase(0, sizeof size + size);
  }
  return messages;
}

void Child::pause() const {
  if (!ending_) kill(pid_, SIGSTOP);
}

void Child::resume() const {
  if (!ending_) kill(pid_, SIGCONT);
}

}  // namespace mfasp
