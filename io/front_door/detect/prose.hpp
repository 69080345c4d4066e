// Telling a read-me from data, by its share of the commonest English words.
#pragma once

#include <string_view>

namespace mfasp {

/// Whether the text reads as sentences.
[[nodiscard]] bool is_prose(std::string_view text);

}  // namespace mfasp
