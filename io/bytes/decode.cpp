#include "io/bytes/decode.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include "core/text.hpp"
#include "io/bytes/byte_source.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

/// Calls iconv until it has had enough room. Without input, iconv flushes. Returns errno, or 0.
int run_iconv(iconv_t converter, char** input, std::size_t* left, std::string& text) {
  std::array<char, chunk_bytes> buffer;
  int error = E2BIG;
  while (error == E2BIG) {
    char* end = buffer.data();
    std::size_t room = buffer.size();
    const bool failed = iconv(converter, input, left, &end, &room) == static_cast<std::size_t>(-1);
    error = failed ? errno : 0;
    text.append(buffer.data(), end);
  }
  return error;
}

struct DecodedSource {
  ByteSource source;
  std::string encoding;
  std::string advice;
  Decoder decoder{encoding};
  /// The start of a character that the next chunk completes.
  std::string pending{};
  bool ended = false;

  bool operator()(std::string& text) {
    const std::size_t before = text.size();
    while (text.size() == before && !ended) convert_chunk(text);
    return text.size() > before;
  }

  void convert_chunk(std::string& text) {
    ended = !source(pending);
    std::string_view rest = pending;
    if (!decoder.convert(rest, text)) {
      throw InputError(concat("this line has bytes that are not ", encoding), advice);
    }
    pending.erase(0, pending.size() - rest.size());
    if (!ended) return;

    if (!pending.empty()) {
      throw InputError(concat("the ", encoding, " text is damaged or truncated"), advice);
    }
    decoder.flush(text);
  }
};

}  // namespace

Decoder::Decoder(const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw InputError("this system knows no encoding " + in_quotes(encoding),
                     "give --encoding a name that 'iconv -l' lists, or save the file as UTF-8");
  }
  converter_.reset(converter, iconv_close);
}

bool Decoder::convert(std::string_view& bytes, std::string& text) {
  char* input = const_cast<char*>(bytes.data());
  std::size_t left = bytes.size();
  const int error = left == 0 ? 0 : run_iconv(converter_.get(), &input, &left, text);
  bytes.remove_prefix(bytes.size() - left);
  return error != EILSEQ;
}

void Decoder::flush(std::string& text) { run_iconv(converter_.get(), nullptr, nullptr, text); }

ByteSource decoded(ByteSource source, const std::string& encoding, std::string advice) {
  return DecodedSource{std::move(source), encoding, std::move(advice)};
}

}  // namespace mfasp
