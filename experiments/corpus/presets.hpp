// The specs that come with mfasp.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mfasp {

[[nodiscard]] std::vector<std::string> preset_names();
/// Empty if there is no such preset.
[[nodiscard]] std::string_view preset_text(std::string_view name);

}  // namespace mfasp
