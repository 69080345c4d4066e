#include "io/front_door/text/line_ends.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "io/bytes/byte_source.hpp"
#include "mfasp/error.hpp"

namespace mfasp {
namespace {

constexpr char control_z = '\x1A';
constexpr std::string_view line_ends[]{"\r\r\n", "\r\n", "\r"};

void append_lines(std::string_view lines, std::string& text) {
  const std::size_t zero = lines.find('\0');
  std::string_view rest = lines.substr(0, zero);
  for (std::size_t at = rest.find('\r'); at != std::string_view::npos; at = rest.find('\r')) {
    text += rest.substr(0, at);
    text += '\n';
    rest.remove_prefix(at);
    const auto* end = std::ranges::find_if(
        line_ends, [&](std::string_view one) { return rest.starts_with(one); });
    rest.remove_prefix(end->size());
  }
  text += rest;

  if (zero != std::string_view::npos) {
    throw InputError("this is not a text file, but binary data of no known kind");
  }
}

/// How many bytes at the end mean something else, depending on what follows.
std::size_t undecided(std::string_view text) {
  if (text.ends_with("\r\r")) return 2;
  return text.ends_with('\r') || text.ends_with(control_z) ? 1 : 0;
}

struct PlainLineEnds {
  ByteSource source;
  std::string pending{};
  bool ended = false;

  bool operator()(std::string& text) {
    const std::size_t before = text.size();
    while (text.size() == before && !ended) pass_chunk(text);
    return text.size() > before;
  }

  void pass_chunk(std::string& text) {
    try {
      ended = !source(pending);
    } catch (const InputError&) {
      // The lines before a fault give it its number.
      append_lines(pending, text);
      throw;
    }

    if (ended && pending.ends_with(control_z)) pending.pop_back();
    const std::size_t ready = pending.size() - (ended ? 0 : undecided(pending));
    append_lines(std::string_view(pending).substr(0, ready), text);
    pending.erase(0, ready);
  }
};

}  // namespace

ByteSource with_plain_line_ends(ByteSource text) { return PlainLineEnds{std::move(text)}; }

}  // namespace mfasp
