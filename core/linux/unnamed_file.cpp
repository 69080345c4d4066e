

#include "core/linux/unnamed_file.hpp"

#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <filesystem>
#include <functional>
#include <string>

#include "core/text.hpp"

namespace mfasp {

int open_unnamed_file(const std::filesystem::path& folder) {
  // Without /proc, the file could never be named.
  if (access("/proc/self/fd", X_OK) != 0) return -1;
  return open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
}

bool name_file(int descriptor, const std::string& path) {
  const std::string self = concat("/proc/self/fd/", descriptor);
  return linkat(AT_FDCWD, self.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

std::string temporary_name(const std::filesystem::path& target) {
  return target.parent_path() / concat(".mfasp-", getpid(), '-', syscall(SYS_gettid), '-',
                                       std::hash<std::string>()(target), ".part");
}

}  // namespace mfasp
