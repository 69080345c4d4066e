#include "io/bytes/byte_source.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cstring>
#include <vector>

#include "core/text.hpp"
#include "io/bytes/codec.hpp"
#include "io/limits.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

constexpr std::size_t chunk_bytes = std::size_t{1} << 16;

class Unpacker {
 public:
  explicit Unpacker(ByteSource source) : source_(std::move(source)) {}

  bool operator()(std::string& text) {
    if (!started_) {
      started_ = true;
      while (packed_.size() < 8 && source_(packed_)) {
      }
      codec_ = codec_of_content(packed_);
      if (codec_ == nullptr) {
        text += packed_;
        return !packed_.empty();
      }
    }
    return codec_ == nullptr ? source_(text) : unpack(text);
  }

 private:
  bool unpack(std::string& text) {
    buffer_.resize(chunk_bytes);
    for (;;) {
      bool more = true;
      if (used_ == packed_.size()) {
        packed_.clear();
        used_ = 0;
        more = source_(packed_);
      }
      // Streams may follow one another, with zero padding between them.
      if (!coder_) {
        if (!more) return false;
        used_ = std::min(packed_.find_first_not_of('\0', used_), packed_.size());
        if (used_ == packed_.size()) continue;
        coder_ = codec_->make(false);
      }
      std::string_view in = std::string_view(packed_).substr(used_);
      std::span<char> out(buffer_);
      if (coder_(in, out, !more)) coder_ = nullptr;
      read_ += packed_.size() - in.size() - used_;
      used_ = packed_.size() - in.size();
      const std::size_t made = buffer_.size() - out.size();
      written_ += made;
      check_expansion(read_, written_);
      text.append(buffer_.data(), made);
      if (made > 0) return true;
      if (!more && coder_) throw InputError(concat("the ", codec_->name, " data is truncated"));
    }
  }

  ByteSource source_;
  bool started_ = false;
  const Codec* codec_ = nullptr;
  Coder coder_;
  std::string packed_;
  std::vector<char> buffer_;
  std::size_t used_ = 0;
  std::uint64_t read_ = 0;
  std::uint64_t written_ = 0;
};

}  // namespace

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

void check_expansion(std::uint64_t packed, std::uint64_t unpacked) {
  if (unpacked <= limits::free_expansion || unpacked / limits::expansion <= packed) return;
  throw InputError(concat("the data unpacks to over ", limits::expansion,
                          " times its size; if that is right, unpack it first"));
}

ByteSource unpacked(ByteSource source) { return Unpacker(std::move(source)); }

}  // namespace mfasp
