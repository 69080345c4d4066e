#include "io/bytes/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/types.h>
#include <unistd.h>

#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include "core/linux/unnamed_file.hpp"
#include "core/text.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/bytes/codec.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
Output::Output(std::string path) : path_(std::move(path)) {
  if (const Codec* codec = codec_of_path(path_)) coder_ = codec->make(true);
  struct stat status {};
  const bool exists = stat(path_.c_str(), &status) == 0;
  if (path_ == "-" || path_ == "/dev/stdout") {
    file_ = dup(STDOUT_FILENO);
  } else if (path_.empty() || (exists && !S_ISREG(status.st_mode))) {
    file_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    std::error_code ignored;
    const auto target = exists ? std::filesystem::canonical(path_, ignored)
                               : std::filesystem::absolute(path_, ignored);
    target_ = target;
    file_ = open_unnamed_file(target.parent_path());
    if (file_ < 0) {
      temporary_ = temporary_name(target);
      file_ = open(temporary_.c_str(), O_CREAT | O_TRUNC | O_WRONLY | O_CLOEXEC, 0666);
    }
    if (file_ >= 0 && exists) fchmod(file_, status.st_mode & 0777);
  }
  if (file_ < 0) fail();
}

Output::~Output() {
  if (file_ >= 0) close(file_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void Output::fail() const {
  const InputError error(concat("cannot write: ", std::strerror(errno)));
  throw error.at(path_ == "-" ? "standard output" : path_);
}

void Output::write_raw(std::string_view bytes) const {
  while (!bytes.empty()) {
    const ssize_t written = ::write(file_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) fail();
    if (written > 0) bytes.remove_prefix(static_cast<std::size_t>(written));
  }
}

void Output::drain(std::string_view text, bool last) {
  if (!coder_) {
    write_raw(text);
    return;
  }

  std::string packed(chunk_bytes, '\0');
  for (bool ended = false; !text.empty() || (last && !ended);) {
    std::span<char> out(packed);
    ended = coder_(text, out, last);
    write_raw({packed.data(), packed.size() - out.size()});
  }
}

void Output::write(std::string_view text) {
  if (pending_.empty() && text.size() >= chunk_bytes) {
    drain(text, false);
    return;
  }

  pending_ += text;
  if (pending_.size() < chunk_bytes) return;
  drain(pending_, false);
  pending_.clear();
}

void Output::finish() {
  if (finished_) return;
  finished_ = true;
  drain(pending_, true);
}

void Output::commit() {
  finish();
  if (!target_.empty() && temporary_.empty()) {
    temporary_ = temporary_name(target_);
    unlink(temporary_.c_str());
    if (!name_file(file_, temporary_)) fail();
  }

  // A network file system may report a full disk only now.
  const int closed = close(file_);
  file_ = -1;
  if (closed != 0 || (!target_.empty() && rename(temporary_.c_str(), target_.c_str()) != 0)) fail();
  temporary_.clear();
}

void write_file(const std::string& path, std::string_view text) {
  Output output(path);
  output.write(text);
  output.commit();
}

void make_directory(const std::string& path) {
  std::error_code error;
  std::filesystem::create_directories(path, error);
  if (error) throw InputError("cannot create the directory: " + error.message()).at(path);
}

}  // namespace mfasp
