#include "core/linux/output_pipe.hpp"

#include <fcntl.h>
#include <sys/types.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstddef>
#include <string>
#include <system_error>

namespace mfasp {

OutputPipe::OutputPipe() {
  if (pipe2(ends_.data(), O_CLOEXEC) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot open a pipe");
  }
  fcntl(outlet(), F_SETFL, O_NONBLOCK);
}

OutputPipe::~OutputPipe() {
  for (const int end : ends_) close(end);
}

std::string OutputPipe::take() const {
  constexpr std::size_t pipe_capacity = std::size_t{1} << 16;
  std::array<char, pipe_capacity> bytes{};
  const ssize_t size = read(outlet(), bytes.data(), bytes.size());
  if (size <= 0) return {};
  return {bytes.data(), static_cast<std::size_t>(size)};
}

}  // namespace mfasp
