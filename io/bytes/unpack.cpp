#include "io/bytes/unpack.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/text.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/bytes/codec.hpp"
#include "io/limits.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

struct Unpacker {
  ByteSource source;
  bool started = false;
  const Codec* codec = nullptr;
  Coder coder{};
  std::string packed{};
  std::vector<char> buffer{};
  std::size_t used = 0;
  std::uint64_t taken = 0;
  std::uint64_t written = 0;

  bool operator()(std::string& text) {
    if (!started) {
      started = true;
      read_at_least(source, magic_bytes, packed);
      codec = codec_of_content(packed);
      if (codec == nullptr) {
        text += packed;
        return !packed.empty();
      }
    }
    return codec == nullptr ? source(text) : unpack(text);
  }

  bool unpack(std::string& text) {
    buffer.resize(chunk_bytes);
    for (;;) {
      bool more = true;
      if (used == packed.size()) {
        packed.clear();
        used = 0;
        more = source(packed);
      }

      // Streams may follow one another, with zero padding between them.
      if (!coder) {
        if (!more) return false;
        used = std::min(packed.find_first_not_of('\0', used), packed.size());
        if (used == packed.size()) continue;
        coder = codec->make(false);
      }

      std::string_view in = std::string_view(packed).substr(used);
      std::span<char> out(buffer);
      if (coder(in, out, !more)) coder = nullptr;
      taken += packed.size() - in.size() - used;
      used = packed.size() - in.size();

      const std::size_t made = buffer.size() - out.size();
      written += made;
      check_expansion(taken, written);
      text.append(buffer.data(), made);
      if (made > 0) return true;
      if (!more && coder) throw InputError(concat("the ", codec->name, " data is truncated"));
    }
  }
};

}  // namespace

void check_expansion(std::uint64_t packed, std::uint64_t unpacked) {
  if (unpacked <= limits::free_expansion || unpacked / limits::expansion <= packed) return;
  throw InputError(concat("the data unpacks to over ", limits::expansion, " times its size"),
                   "if that is right, unpack it first");
}

ByteSource unpacked(ByteSource source) { return Unpacker{std::move(source)}; }

}  // namespace mfasp
