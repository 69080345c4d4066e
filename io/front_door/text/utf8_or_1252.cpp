#include "io/front_door/text/utf8_or_1252.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "io/bytes/byte_source.hpp"
#include "io/bytes/decode.hpp"
#include "io/limits.hpp"
#include "io/text/characters.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }

/// Eight bytes at a time, since most files are all ASCII and every byte passes here.
bool all_ascii(std::string_view bytes) {
  constexpr std::uint64_t high_bits = 0x8080'8080'8080'8080;
  std::uint64_t word = 0;
  for (; bytes.size() >= sizeof word; bytes.remove_prefix(sizeof word)) {
    std::memcpy(&word, bytes.data(), sizeof word);
    if ((word & high_bits) != 0) return false;
  }
  return std::ranges::all_of(bytes, is_ascii);
}

bool is_utf8(std::string_view bytes) {
  while (!bytes.empty()) {
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t length = utf8proc_iterate(
        reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()), std::ssize(bytes), &code);
    if (length < 0) return false;
    bytes.remove_prefix(static_cast<std::size_t>(length));
  }
  return true;
}

class Guesser {
 public:
  Guesser(ByteSource source, std::shared_ptr<bool> guessed)
      : source_(std::move(source)), guessed_(std::move(guessed)) {}

  bool operator()(std::string& text) {
    const std::size_t before = text.size();
    while (text.size() == before && !ended_) {
      const std::size_t ready = fetch();
      append_checked(std::string_view(pending_).substr(0, ready), text);
      pending_.erase(0, ready);
    }
    return text.size() > before;
  }

 private:
  /// Reads on. Returns how many of the pending bytes are ready: all but a run that may go on.
  std::size_t fetch() {
    const std::size_t waiting = pending_.size();
    ended_ = !source_(pending_);
    if (ended_ || waiting > limits::line_bytes) return pending_.size();

    std::size_t ready = pending_.size();
    while (ready > waiting && !is_ascii(pending_[ready - 1])) --ready;
    return ready > waiting ? ready : 0;
  }

  void append_checked(std::string_view bytes, std::string& text) {
    // The next layer refuses binary data, and has the better words for it.
    if (all_ascii(bytes) || bytes.find('\0') != std::string_view::npos) {
      text += bytes;
      return;
    }

    const std::size_t agreeing = agreeing_length(bytes);
    append(bytes.substr(0, agreeing), text);
    if (agreeing == bytes.size()) return;
    throw InputError(windows_1252_ ? "this line seems to be UTF-8, but the text before it is not"
                                   : "this line is not UTF-8, but the text before it is",
                     "name the file's encoding with --encoding, or save all of it as UTF-8");
  }

  /// How many bytes come before the first run that is unlike the file's first.
  std::size_t agreeing_length(std::string_view bytes) {
    auto start = std::ranges::find_if_not(bytes, is_ascii);
    while (start != bytes.end()) {
      const auto end = std::find_if(start, bytes.end(), is_ascii);
      const bool valid = is_utf8({start, end});
      if (!decided_ && !valid) {
        windows_1252_.emplace("CP1252");
        *guessed_ = true;
      }
      decided_ = true;
      if (valid == windows_1252_.has_value()) break;
      start = std::find_if_not(end, bytes.end(), is_ascii);
    }
    return static_cast<std::size_t>(start - bytes.begin());
  }

  void append(std::string_view bytes, std::string& text) {
    if (!windows_1252_) {
      text += bytes;
      return;
    }
    // Five bytes are undefined. As in Windows and Latin-1, each is the control of its own number.
    while (!windows_1252_->convert(bytes, text)) {
      text += utf8(static_cast<unsigned char>(bytes[0]));
      bytes.remove_prefix(1);
    }
  }

  ByteSource source_;
  std::shared_ptr<bool> guessed_;
  std::string pending_;
  bool ended_ = false;
  bool decided_ = false;
  std::optional<Decoder> windows_1252_;
};

}  // namespace

ByteSource utf8_or_windows_1252(ByteSource bytes, std::shared_ptr<bool> guessed) {
  return Guesser(std::move(bytes), std::move(guessed));
}

}  // namespace mfasp
