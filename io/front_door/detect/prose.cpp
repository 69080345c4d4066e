#include "io/front_door/detect/prose.hpp"

#include <cstddef>
#include <string>
#include <string_view>

#include "core/text.hpp"
#include "io/text/words.hpp"

namespace mfasp {

bool is_prose(std::string_view text) {
  std::size_t words = 0;
  std::size_t common = 0;
  std::size_t lines = 0;
  for (const std::string& line : split(lower_case(text), '\n')) {
    if (Words(line).done()) continue;
    ++lines;
    for (const std::string_view word : words_of(line)) {
      ++words;
      if (among(word,
                {"the", "of", "and", "is",   "are",    "to", "in", "this", "that", "for",  "with",
                 "you", "if", "has", "from", "please", "we", "it", "was",  "on",   "each", "by"})) {
        ++common;
      }
    }
  }
  return common >= 2 && words > 3 * lines && 7 * common >= words;
}

}  // namespace mfasp
