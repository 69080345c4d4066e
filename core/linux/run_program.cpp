#include "core/linux/run_program.hpp"

#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/types.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstddef>
#include <functional>
#include <iterator>
#include <string>
#include <string_view>
#include <system_error>

#include "core/linux/process.hpp"
#include "core/stop.hpp"

namespace mfasp {
namespace {

[[noreturn]] void system_failure(const char* what) {
  throw std::system_error(errno, std::generic_category(), what);
}

/// A file in memory. Unlike a pipe it never fills up, so neither side waits for the other.
class MemoryFile {
 public:
  explicit MemoryFile(std::string_view text = {}) : file_(memfd_create("mfasp", MFD_CLOEXEC)) {
    if (file_ < 0 ||
        (!text.empty() && pwrite(file_, text.data(), text.size(), 0) != std::ssize(text))) {
      system_failure("cannot buffer a program's input");
    }
  }
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;
  ~MemoryFile() { close(file_); }

  [[nodiscard]] int descriptor() const { return file_; }
  [[nodiscard]] std::size_t size() const {
    struct stat status {};
    return fstat(file_, &status) == 0 ? static_cast<std::size_t>(status.st_size) : 0;
  }
  [[nodiscard]] std::string text() const {
    std::string all(size(), '\0');
    if (pread(file_, all.data(), all.size(), 0) != std::ssize(all)) {
      system_failure("cannot read a program's output");
    }
    return all;
  }

 private:
  int file_;
};

Finished run_to_end(const CommandLine& command, std::string_view input, const Stop& stop,
                    const std::function<bool(std::size_t)>& too_much) {
  const MemoryFile in(input);
  const MemoryFile out;
  const MemoryFile error;
  const Stopwatch watch;
  const pid_t child =
      start_program(command, {in.descriptor(), out.descriptor(), error.descriptor()}, SIGKILL);
  Finished finished;
  const auto excessive = [&] { return too_much && too_much(out.size() + error.size()); };
  int status = 0;
  rusage usage{};
  while (wait4(child, &status, WNOHANG, &usage) == 0) {
    if (!finished.stopped && (stop.requested() || excessive())) {
      finished.stopped = true;
      kill(-child, SIGKILL);
    }
    // Waking after a hundredth of the time so far keeps the measured time within 1%.
    usleep(static_cast<useconds_t>(std::min(2e4, 50 + 1e4 * watch.seconds())));
  }
  if (too_much) kill(-child, SIGKILL);
  finished.stopped = finished.stopped || excessive();
  finished.seconds = watch.seconds();
  finished.status = WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
  finished.peak_bytes = static_cast<std::size_t>(usage.ru_maxrss) * 1024;
  finished.out = out.text();
  finished.error = error.text();
  return finished;
}

}  // namespace

Finished run_program(const CommandLine& command, std::string_view input, const Stop& stop) {
  return run_to_end(command, input, stop, nullptr);
}

Finished run_contained(const CommandLine& command, const Stop& stop,
                       const std::function<bool(std::size_t)>& too_much) {
  return run_to_end(command, {}, stop, too_much);
}

}  // namespace mfasp
