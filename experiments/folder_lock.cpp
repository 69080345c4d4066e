#include "experiments/folder_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <string>
#include <thread>

#include "io/bytes/output.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

/// A holder that was just killed needs a moment to let go.
constexpr int most_attempts = 40;
constexpr std::chrono::milliseconds between_attempts{50};

/// On a file system without locks we carry on as if we had one.
bool try_to_lock(int folder) {
  return flock(folder, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

}  // namespace

FolderLock::FolderLock(const std::string& path) {
  make_directory(path);
  folder_ = open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);

  for (int attempt = 0; !try_to_lock(folder_); ++attempt) {
    if (attempt == most_attempts) {
      close(folder_);
      throw InputError("another mfasp is working in this folder").at(path);
    }
    std::this_thread::sleep_for(between_attempts);
  }
}

FolderLock::~FolderLock() { close(folder_); }

}  // namespace mfasp
