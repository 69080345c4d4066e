#include "io/front_door/text/encoding.hpp"

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "core/text.hpp"
#include "io/bytes/byte_source.hpp"
#include "io/bytes/decode.hpp"
#include "io/front_door/text/signatures.hpp"
#include "io/front_door/text/utf8_or_1252.hpp"
#include "io/text/characters.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

using namespace std::string_view_literals;

struct Mark {
  std::string_view bytes;
  /// Empty where the third rule goes on to decide.
  std::string_view encoding;
};
constexpr Mark marks[]{{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                       {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                       {"\xFF\xFE", "UTF-16LE"},
                       {"\xFE\xFF", "UTF-16BE"},
                       {byte_order_mark, ""}};

/// What an XML declaration names, unless the bytes show it anyway. Editors convert files between
/// those encodings and leave the declaration as it was.
std::string declared_encoding(std::string_view head) {
  head = trim(head);
  head = head.substr(0, head.starts_with("<?xml") ? head.find("?>") : 0);
  const std::size_t open = head.find_first_of("\"'", head.find("encoding"));
  if (open == std::string_view::npos) return "";
  head.remove_prefix(open + 1);
  const std::string_view name = head.substr(0, head.find_first_of("\"'/"));
  const std::string lower = lower_case(name);
  const bool evident = lower.starts_with("utf") || lower.ends_with("ascii") ||
                       lower == "iso-8859-1" || lower == "windows-1252";
  return evident ? "" : std::string(name);
}

/// Empty if the start of the text does not tell.
std::string evident_encoding(std::string_view head) {
  if (head.size() < 4) return "";
  if (head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0) return "UTF-16LE";
  if (head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0) return "UTF-16BE";
  return declared_encoding(head.substr(0, signature_bytes));
}

}  // namespace

ByteSource in_utf8(ByteSource bytes, const std::string& asked, std::shared_ptr<bool> guessed) {
  // An unknown name is a mistake, even if a mark would overrule it.
  if (!asked.empty()) (void)Decoder(asked);

  std::string head;
  read_at_least(bytes, signature_bytes, head);
  if (const Signature* binary = signature_of(head)) {
    throw InputError(concat("this is not a text file, but seems to be ", binary->what),
                     std::string(binary->way_out));
  }

  std::string encoding = asked.empty() ? evident_encoding(head) : asked;
  std::string advice = "name the file's encoding with --encoding, or save it as UTF-8";
  const auto* mark =
      std::ranges::find_if(marks, [&](const Mark& one) { return head.starts_with(one.bytes); });
  if (mark != std::end(marks)) {
    head.erase(0, mark->bytes.size());
    encoding = mark->encoding;
    advice = "save the file again, as UTF-8";
  }

  ByteSource whole = resumed(std::move(head), std::move(bytes));
  if (encoding.empty()) return utf8_or_windows_1252(std::move(whole), std::move(guessed));
  return decoded(std::move(whole), encoding, std::move(advice));
}

}  // namespace mfasp
