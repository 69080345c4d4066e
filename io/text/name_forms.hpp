// Other spellings of a name, under which two names may turn out to be alike.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace mfasp {

/// The composed form (NFC), if it differs.
[[nodiscard]] std::optional<std::string> composed(std::string_view name);
/// With blanks for its no-break spaces, and trimmed, if it has any.
[[nodiscard]] std::optional<std::string> with_plain_blanks(std::string_view name);
/// What is left of a name without its case, its width and a closing stop or comma.
[[nodiscard]] std::string look_of(std::string_view name);

}  // namespace mfasp
