// Bytes in a known encoding as UTF-8. No character is changed or left out.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "io/bytes/byte_source.hpp"

namespace mfasp {

/// One iconv converter. Some encodings have state, so a file needs the same one from start to end.
class Decoder {
 public:
  /// Throws InputError unless `iconv -l` lists the name.
  explicit Decoder(const std::string& encoding);

  /// Moves the whole characters at the start of `bytes` to `text`. Returns false if it has stopped
  /// at bytes that are no character.
  [[nodiscard]] bool convert(std::string_view& bytes, std::string& text);
  /// At the end: appends a last character that has waited for its accents.
  void flush(std::string& text);

 private:
  std::shared_ptr<void> converter_;
};

/// The source's text. At bytes that are not in the encoding, it appends the text before them and
/// throws an InputError with this advice.
[[nodiscard]] ByteSource decoded(ByteSource source, const std::string& encoding,
                                 std::string advice);

}  // namespace mfasp
