#include "io/bytes/byte_source.hpp"

#include <fcntl.h>
#include <sys/types.h>
#include <unistd.h>

#include <cerrno>
#include <cstddef>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "mfasp/error.hpp"

namespace mfasp {

ByteSource file_source(const std::string& path) {
  const int opened = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (opened < 0) throw InputError(concat("cannot open: ", std::strerror(errno)));
  const std::shared_ptr<int> file(new int(opened), [](const int* descriptor) {
    close(*descriptor);
    delete descriptor;
  });
  return [file, ended = false, buffer = std::vector<char>(chunk_bytes)](std::string& text) mutable {
    while (!ended) {
      const ssize_t got = read(*file, buffer.data(), buffer.size());
      if (got < 0 && errno == EINTR) continue;
      if (got < 0) throw InputError(concat("cannot read: ", std::strerror(errno)));
      text.append(buffer.data(), static_cast<std::size_t>(got));
      ended = got == 0;
      break;
    }
    return !ended;
  };
}

ByteSource memory_source(std::string_view bytes) {
  return [bytes](std::string& text) mutable {
    const std::string_view chunk = bytes.substr(0, chunk_bytes);
    text += chunk;
    bytes.remove_prefix(chunk.size());
    return !chunk.empty();
  };
}

ByteSource owning_source(std::string bytes) {
  const auto owned = std::make_shared<const std::string>(std::move(bytes));
  return [owned, source = memory_source(*owned)](std::string& out) { return source(out); };
}

ByteSource resumed(std::string taken, ByteSource rest) {
  return [first = std::move(taken), then = std::move(rest)](std::string& out) mutable {
    if (first.empty()) return then(out);
    out += std::exchange(first, {});
    return true;
  };
}

void read_at_least(const ByteSource& source, std::size_t size, std::string& bytes) {
  bool more = true;
  while (more && bytes.size() < size) more = source(bytes);
}

}  // namespace mfasp
